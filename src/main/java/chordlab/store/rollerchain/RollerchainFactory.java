package chordlab.store.rollerchain;

import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Promise;
import chordlab.api.protocol.SetUp;
import chordlab.api.protocol.StoreFactory;
import java.util.EnumSet;
import java.util.List;

/**
 * Rollerchain with the settings of one run.
 *
 * @param scheme Rollerchain itself, or one of its baselines
 * @param options what all nodes share
 * @param timeout the ticks for which a request waits
 */
public record RollerchainFactory(Scheme scheme, Options options, int timeout)
    implements StoreFactory<KeyValueNode> {
  /** How copies are placed. */
  public enum Scheme {
    CLUSTERS,
    NEIGHBOURS,
    MULTIPUBLICATION
  }

  private static final int ROUNDS_OF_REPAIR = 20;

  /**
   * The paper claims that no key is lost under churn, and that gossip brings each to all its
   * holders. It has no second value for a key, and no faults of the network. A leaver hands nothing
   * over, so it counts as a crash. A key's salted positions may all fall on one node.
   */
  @Override
  public Promise promise() {
    return new Promise(
        scheme == Scheme.MULTIPUBLICATION
            ? Promise.Guarantee.CONVERGENT
            : Promise.Guarantee.DURABLE,
        Promise.Usage.WRITE_ONCE,
        EnumSet.of(Promise.Fault.CRASH, Promise.Fault.RESTART, Promise.Fault.JOIN),
        options.replicas() - 1,
        true,
        ROUNDS_OF_REPAIR * ((long) options.period().getAsInt() + timeout));
  }

  @Override
  public KeyValueNode create(ApplicationContext context) {
    return switch (scheme) {
      case CLUSTERS -> new Pnode(context, options);
      case NEIGHBOURS -> new NeighbourReplication(context, options);
      case MULTIPUBLICATION -> new MultiPublication(context, options);
    };
  }

  @Override
  public void setUp(List<KeyValueNode> ring, List<Copy> copies, SetUp tools) {
    if (scheme == Scheme.CLUSTERS) {
      InitialClusters.form(ring, copies);
    } else {
      Baseline.preload(ring, copies);
    }
  }
}
