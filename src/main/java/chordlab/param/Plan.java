package chordlab.param;

import chordlab.api.protocol.IdSpace;
import chordlab.sim.Latency;
import chordlab.sim.Network;
import chordlab.traffic.Workload;

/**
 * The parameters as the parts of a run want them, with every "auto" worked out.
 *
 * @param network for the router
 * @param ids the identifiers
 * @param workload for the traffic generator
 * @param lastTick the end of the calm, after which only what is in flight is awaited
 * @param drainTicks the most ticks for which that is awaited
 * @param sampleTicks the ticks between two samples
 * @param hasData whether any key is stored or may be asked for; if not, the nodes get no store
 */
public record Plan(
    Network network,
    IdSpace ids,
    Workload workload,
    long lastTick,
    long drainTicks,
    long sampleTicks,
    boolean hasData) {
  private static final int RETRIES_IF_UNRELIABLE = 2;
  private static final int TRAFFIC_KEYS_IF_NONE_STORED = 10_000;

  /** A request that finds so many before it is still answered in time. */
  private static final int QUEUE = 16;

  /** A lookup ends within 224 timeouts, and an operation within a few lookups. */
  private static final long DRAIN_TIMEOUTS = 2000;

  private static final int SAMPLES = 100;
  private static final int SHORTEST_SAMPLE_TICKS = 10;

  /** The plan of a run. */
  public static Plan of(Parameters p) {
    long lastTick = p.get(ParameterTable.TICKS) + p.get(ParameterTable.CALM_TICKS);
    Workload load = workload(p);
    Network network = network(p);
    return new Plan(
        network,
        p.ids(),
        load,
        lastTick,
        p.get(ParameterTable.DRAIN_TICKS)
            .orElse(Math.max(load.ticks(), DRAIN_TIMEOUTS * autoTimeout(p, network.latency()))),
        p.get(ParameterTable.SAMPLE_TICKS)
            .orElse(Math.max(SHORTEST_SAMPLE_TICKS, lastTick / SAMPLES)),
        hasData(p));
  }

  static boolean hasData(Parameters p) {
    return p.get(ParameterTable.KEYS) > 0 || p.get(ParameterTable.IDLE_STORE) || hasOperations(p);
  }

  /** Whether any operation can begin, by the traffic or by an action. */
  public static boolean hasOperations(Parameters p) {
    Workload load = workload(p);
    return load.writeRate() + load.getRate() > 0
        || p.get(ParameterTable.ACTIONS).stream().anyMatch(action -> needsStore(action, p));
  }

  /** A run without a store refuses these actions, so that its recorded ones never add a store. */
  private static boolean needsStore(Action action, Parameters p) {
    return switch (action.kind()) {
      case TELL -> ChosenProtocols.of(p).isForStore(action.words().get(1));
      case CHANGE -> LiveSettings.needsStore(action.changed(), action.words().get(1));
      default -> action.kind().isOperation();
    };
  }

  static Network network(Parameters p) {
    Latency latency = Latencies.of(p);
    double loss = p.get(ParameterTable.LOSS);
    int timeout = p.get(ParameterTable.TIMEOUT).orElse(autoTimeout(p, latency));
    boolean reliable = loss == 0 && timeout > 2L * latency.longest();
    return new Network(
        latency,
        loss,
        timeout,
        p.get(ParameterTable.RETRIES).orElse(reliable ? 0 : RETRIES_IF_UNRELIABLE));
  }

  private static int autoTimeout(Parameters p, Latency latency) {
    return latency.fittingTimeout() + (int) Math.ceil(QUEUE * p.get(ParameterTable.SERVICE_TICKS));
  }

  private static Workload workload(Parameters p) {
    long ticks = p.get(ParameterTable.TICKS);
    int keys = p.get(ParameterTable.KEYS);
    return new Workload(
        ticks,
        p.get(ParameterTable.LOOKUP_RATE),
        p.get(ParameterTable.PUT_RATE),
        p.get(ParameterTable.GET_RATE),
        p.get(ParameterTable.DELETE_RATE),
        p.get(ParameterTable.CAS_RATE),
        p.get(ParameterTable.JOIN_RATE),
        p.get(ParameterTable.LEAVE_RATE),
        p.get(ParameterTable.CRASH_RATE),
        p.get(ParameterTable.MASS_FAILURE),
        p.get(ParameterTable.MASS_FAILURE_AT),
        p.get(ParameterTable.START) == ParameterTable.Start.JOINS ? p.get(ParameterTable.NODES) : 1,
        p.get(ParameterTable.GROW_TICKS).orElse(ticks / 2),
        p.get(ParameterTable.TRAFFIC_KEYS).orElse(keys > 0 ? keys : TRAFFIC_KEYS_IF_NONE_STORED),
        p.get(ParameterTable.POPULARITY));
  }
}
