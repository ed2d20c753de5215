package chordlab.traffic;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.StoreClient;
import chordlab.sim.RandomStream;
import chordlab.sim.Router;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Injects churn, lookups, reads and writes. Each kind has its own random stream, so a change of one
 * rate leaves the times of the others as they were.
 */
public final class TrafficGenerator {
  private final Population population;
  private final IdSpace space;
  private final KeyNames names;
  private final Popularity popularity;
  private final long lastTick;
  private final List<Source> sources;
  private final Map<Rate, Poisson> processes = new EnumMap<>(Rate.class);

  /** By the number of a key, the value that the traffic has last tried to give it. */
  private final Int2ObjectMap<Optional<String>> latest = new Int2ObjectOpenHashMap<>();

  /** The value that a key has before the first tick, by its number. */
  private IntFunction<Optional<String>> first = number -> Optional.empty();

  private long puts;

  /** The traffic of one run. */
  public TrafficGenerator(
      Workload load,
      Population population,
      @Nullable Sessions sessions,
      KeyNames names,
      IdSpace space,
      long seed) {
    this.population = population;
    this.space = space;
    this.names = names;
    this.popularity = new Popularity(load.keys(), load.zipf());
    this.lastTick = load.ticks();
    RandomStream fate = RandomStream.of(seed, "massFailure");
    sources =
        List.of(
            new Once(load.massFailureAt(), () -> population.crashEach(load.massFailure(), fate)),
            sessions == null ? new Once(Router.NEVER, () -> {}) : sessions,
            process(Rate.CRASH, load.crashRate(), seed, population::crashAny),
            process(Rate.LEAVE, load.leaveRate(), seed, population::leaveAny),
            new Growth(load.growTo(), load.growTicks(), population::join),
            process(Rate.JOIN, load.joinRate(), seed, random -> population.join()),
            process(Rate.LOOKUP, load.lookupRate(), seed, this::lookup),
            process(Rate.PUT, load.putRate(), seed, this::put),
            process(Rate.DELETE, load.deleteRate(), seed, this::delete),
            process(Rate.CAS, load.casRate(), seed, this::cas),
            process(Rate.GET, load.getRate(), seed, this::get));
  }

  private Poisson process(Rate kind, double rate, long seed, Consumer<RandomStream> event) {
    var process = new Poisson(rate, RandomStream.of(seed, kind.word()), event);
    processes.put(kind, process);
    return process;
  }

  private Poisson process(Rate kind) {
    return Objects.requireNonNull(processes.get(kind));
  }

  /** Gives one kind of traffic another rate, from a tick on that has not been injected yet. */
  public void setRate(Rate kind, double rate, long tick) {
    process(kind).setRate(rate, tick);
  }

  /** The present mean number of events of one kind per tick. */
  public double rate(Rate kind) {
    return process(kind).rate();
  }

  /** The events of one kind that the rate has caused so far. */
  public long injected(Rate kind) {
    return process(kind).events();
  }

  /** For probes: the events that all rates have caused so far. */
  public long getEventsInjected() {
    return processes.values().stream().mapToLong(Poisson::events).sum();
  }

  /** For probes: the last tick with traffic. */
  public long getLastTick() {
    return lastTick;
  }

  @Override
  public String toString() {
    return "Traffic";
  }

  /** The next tick with traffic, or {@link Router#NEVER}. */
  public long nextTick() {
    long next = Router.NEVER;
    for (Source source : sources) {
      next = Math.min(next, source.nextTick());
    }
    return next <= lastTick ? next : Router.NEVER;
  }

  /** Injects the traffic of one tick, churn first. */
  public void inject(long tick) {
    for (Source source : sources) {
      while (tick <= lastTick && source.nextTick() <= tick) {
        source.fire();
      }
    }
  }

  private void lookup(RandomStream random) {
    long key = popularity.isUniform() ? space.wrap(random.nextLong()) : drawKey(random).id();
    population.anyMember(random).lookup(key);
  }

  private void put(RandomStream random) {
    Key key = drawKey(random);
    String value = "v" + ++puts;
    remember(key, value);
    client(random).put(key, value);
  }

  /** The first so many keys have a value before the first tick. */
  public void preloaded(int keys, String value) {
    first = number -> number < keys ? Optional.of(value) : Optional.empty();
  }

  private void remember(Key key, @Nullable String value) {
    latest.put(key.number(), Optional.ofNullable(value));
  }

  private void cas(RandomStream random) {
    Key key = drawKey(random);
    String expected = latest.getOrDefault(key.number(), first.apply(key.number())).orElse(null);
    String value = "v" + ++puts;
    remember(key, value);
    client(random).cas(key, expected, value);
  }

  private void delete(RandomStream random) {
    Key key = drawKey(random);
    remember(key, null);
    client(random).delete(key);
  }

  private void get(RandomStream random) {
    Key key = drawKey(random);
    client(random).get(key);
  }

  private Key drawKey(RandomStream random) {
    return names.key(popularity.draw(random));
  }

  private StoreClient client(RandomStream random) {
    return population.anyMember(random).client();
  }
}
