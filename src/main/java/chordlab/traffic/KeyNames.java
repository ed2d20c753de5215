package chordlab.traffic;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.node.Keys;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The keys of a run: a user's own, or else key0, key1 and so on, which the seed scatters over the
 * ring.
 */
public final class KeyNames implements Keys {
  private final IdSpace space;
  private final long seed;
  private final List<String> own;
  private final int count;
  private final Map<String, Key> others = new LinkedHashMap<>();

  /** So many keys for one seed, unless the user's own are given. */
  public KeyNames(IdSpace space, long seed, int count, List<String> own) {
    this.count = count;
    this.space = space;
    this.seed = seed;
    this.own = own;
  }

  /** The key with a number. */
  public Key key(int number) {
    String name = own.isEmpty() ? "key" + number : own.get(number);
    return new Key(space.hash(own.isEmpty() ? seed + "/" + name : name), number, name);
  }

  @Override
  public Key existing(int number) {
    return key(Objects.checkIndex(number, count));
  }

  @Override
  public boolean contains(Key key) {
    int number = key.number();
    return key.equals(number >= 0 && number < count ? key(number) : others.get(key.name()));
  }

  /** Where a name falls on the ring. One of digits is an identifier, if there is such a one. */
  public long idOf(String name) {
    if (name.matches("\\d{1,20}") && new BigInteger(name).bitLength() <= space.bits()) {
      return Long.parseUnsignedLong(name);
    }
    return own.isEmpty() && numberOf(name) >= 0 ? key(numberOf(name)).id() : space.hash(name);
  }

  /** One of the run's keys, or any other word as a key. */
  public Key named(String name) {
    return others.computeIfAbsent(
        name,
        first ->
            numberOf(name) >= 0
                ? key(numberOf(name))
                : new Key(idOf(name), count + others.size(), name));
  }

  private int numberOf(String name) {
    if (!own.isEmpty()) {
      return own.indexOf(name);
    }
    int number =
        name.matches("key(0|[1-9]\\d{0,8})")
            ? Integer.parseInt(name.substring("key".length()))
            : -1;
    return number < count ? number : -1;
  }
}
