package chordlab.param;

import chordlab.api.protocol.Promise;
import chordlab.api.protocol.Store;
import chordlab.plugin.Protocols;
import java.util.List;

/** The names among which a parameter chooses a protocol, for whoever tries them all. */
public final class Choices {
  private Choices() {}

  /** The values of {@code store}. */
  public static List<String> stores() {
    return ParameterTable.STORE.type().choices();
  }

  /** The values of {@code routing}, plain Chord first. */
  public static List<String> routings() {
    return ParameterTable.named("routing").type().choices();
  }

  /** The store with a name. */
  public static Store<?> store(String name) {
    return Protocols.named(name, Protocols.stores());
  }

  /** Whether {@code repaired=true} changes a store. */
  public static boolean hasRepair(String store) {
    return store(store).parameters().contains(ParameterTable.named("repaired"));
  }

  /** What the store of a run promises under its settings. */
  public static Promise promiseOf(Parameters p) {
    return ChosenProtocols.of(p).store().configure(p).promise();
  }

  /** The names of the extensions. */
  public static List<String> extensions() {
    return Protocols.namesOf(Protocols.extensions());
  }
}
