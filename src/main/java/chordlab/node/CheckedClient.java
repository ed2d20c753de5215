package chordlab.node;

import chordlab.api.protocol.Key;
import chordlab.api.protocol.StoreClient;
import org.jspecify.annotations.Nullable;

/** The client that a protocol gets. It refuses a key that the protocol has made itself. */
record CheckedClient(StoreClient client, Keys keys) implements StoreClient {
  @Override
  public void put(Key key, String value) {
    client.put(checked(key), value);
  }

  @Override
  public void get(Key key) {
    client.get(checked(key));
  }

  @Override
  public void delete(Key key) {
    client.delete(checked(key));
  }

  @Override
  public void cas(Key key, @Nullable String expected, String value) {
    client.cas(checked(key), expected, value);
  }

  private Key checked(Key key) {
    if (!keys.contains(key)) {
      throw new IllegalArgumentException(
          key + " is no key of this run; get a key from context.key, a command or an operation");
    }
    return key;
  }
}
