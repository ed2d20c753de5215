package chordlab.param;

import static chordlab.api.protocol.ValueType.chance;
import static chordlab.api.protocol.ValueType.count;
import static chordlab.api.protocol.ValueType.flag;
import static chordlab.api.protocol.ValueType.oneOf;
import static chordlab.api.protocol.ValueType.whole;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.DelayUnit;
import chordlab.input.Spelling;
import chordlab.plugin.Plugins;
import chordlab.plugin.Protocols;
import chordlab.traffic.Returning;
import java.util.List;
import java.util.Optional;

/**
 * Every parameter. The command line, config files, result files and the docs all come from here.
 */
public final class ParameterTable {
  /** How the ring comes to be. */
  public enum Start {
    STABLE,
    JOINS
  }

  /** Some parameters that belong together. */
  public record Group(String title, List<Parameter<?>> parameters) {}

  private static final int MOST = 100_000_000;
  private static final long MOST_TICKS = 1_000_000_000_000L;
  static final ValueType<Long> TICK_COUNT = whole(0, MOST_TICKS).orTime();
  private static final ValueType<Double> SECONDS = ValueType.decimal(0, 1e12);
  private static final ValueType<Double> RATE = ValueType.decimal(0, 1_000_000);

  public static final Parameter<Integer> NODES =
      new Parameter<>("nodes", "Hosts", count(1, MOST), "1000", "Hosts at the start");
  public static final Parameter<Integer> VIRTUAL_NODES =
      new Parameter<>(
          "virtualNodes",
          "Nodes per host",
          count(1, 1000),
          "1",
          "Virtual nodes that each host runs, each with its own identifier");
  public static final Parameter<Integer> ID_BITS =
      new Parameter<>(
          "idBits", "Bits of an identifier", count(3, 64), "32", "Length of an identifier in bits");
  public static final Parameter<List<Long>> IDS =
      new Parameter<>(
          "ids",
          "Identifiers of the first hosts",
          CompoundTypes.IDS,
          "none",
          "The identifiers of the hosts at the start; their number sets the parameter nodes");
  public static final Parameter<Start> START =
      new Parameter<>(
          "start",
          "How the ring starts",
          oneOf(Start.class),
          "stable",
          "Begin with an ideal ring, or grow it from one host");
  public static final Parameter<Optional<Long>> GROW_TICKS =
      new Parameter<>(
          "growTicks",
          "Ticks of growth",
          TICK_COUNT.orAuto(),
          "auto",
          "Ticks over which the ring grows to its full size with start=joins; auto is half of ticks");

  public static final Parameter<Long> TICKS =
      new Parameter<>(
          "ticks",
          "Ticks with traffic",
          TICK_COUNT,
          "2000",
          "Ticks during which traffic and churn run");
  public static final Parameter<Long> CALM_TICKS =
      new Parameter<>(
          "calmTicks",
          "Ticks of calm afterwards",
          TICK_COUNT,
          "0",
          "Ticks after the traffic in which only maintenance runs and no message is lost");
  public static final Parameter<Optional<Long>> DRAIN_TICKS =
      new Parameter<>(
          "drainTicks",
          "Longest wait at the end",
          TICK_COUNT.orAuto(),
          "auto",
          "The most ticks that the run waits at its end for lookups and operations in flight; auto is ticks or 2000 automatic timeouts, whichever is longer");
  public static final Parameter<Long> RANDOM_SEED =
      new Parameter<>(
          "randomSeed",
          "Random seed",
          whole(Long.MIN_VALUE, Long.MAX_VALUE),
          "1",
          "Determines every random choice, so that the same seed repeats a run");
  public static final Parameter<Optional<Long>> SAMPLE_TICKS =
      new Parameter<>(
          "sampleTicks",
          "Ticks between samples",
          whole(1, MOST_TICKS).orTime().orAuto(),
          "auto",
          "Ticks between two rows of ticks.csv; auto is a hundredth of the run, at least 10");

  public static final Parameter<String> OVERLAY =
      new Parameter<>(
          "overlay",
          "Overlay",
          Protocols.choice(Protocols.namesOf(Protocols.overlays())),
          "chord",
          "The protocol for membership and routing");
  public static final Parameter<List<String>> EXTENSIONS =
      new Parameter<>(
          "extensions",
          "Extensions",
          CompoundTypes.extensions(),
          "none",
          "Protocols that run on each node beside the overlay, separated by commas");

  public static final Parameter<Form> LATENCY =
      new Parameter<>(
          "latency",
          "Latency in ticks",
          CompoundTypes.LATENCY,
          "uniform:1:3",
          "Ticks that a message takes; the numbers in a FILE are times in latencyUnit");
  public static final Parameter<DelayUnit> LATENCY_UNIT =
      new Parameter<>(
          "latencyUnit",
          "Unit of the latency file",
          oneOf(DelayUnit.class),
          "ms",
          "The unit of the numbers in a latency file that does not name one");

  public static final Parameter<Double> TICK_MILLIS =
      new Parameter<>(
          "tickMillis",
          "Milliseconds in a tick",
          ValueType.decimal(0.001, 1e9),
          "50",
          "Milliseconds that a tick stands for, used to convert the times in latency files and traces; once it is set, any count of ticks may be a time such as 30s");
  public static final Parameter<Double> LOSS =
      new Parameter<>(
          "loss", "Chance of message loss", chance(), "0", "Chance that a message is lost");
  public static final Parameter<Optional<Integer>> TIMEOUT =
      new Parameter<>(
          "timeout",
          "Timeout in ticks",
          count(3, 10_000_000).orTime().orAuto(),
          "auto",
          "Ticks until a request counts as unanswered; auto is the longest round trip plus 1 (or 10 times the mean of an exponential latency), plus 16 times serviceTicks");
  public static final Parameter<Optional<Integer>> RETRIES =
      new Parameter<>(
          "retries",
          "Retries of a request",
          count(0, 20).orAuto(),
          "auto",
          "Times that a node repeats an unanswered request before it considers the peer dead; auto is 2 if replies can be lost or late, and otherwise 0");

  public static final Parameter<Double> LOOKUP_RATE =
      new Parameter<>(
          "lookupRate",
          "Lookups per tick",
          RATE,
          "3",
          "Mean number of lookups per tick in the whole network");
  public static final Parameter<Double> PUT_RATE =
      new Parameter<>("putRate", "Puts per tick", RATE, "0", "Mean number of puts per tick");
  public static final Parameter<Double> GET_RATE =
      new Parameter<>("getRate", "Gets per tick", RATE, "0", "Mean number of gets per tick");
  public static final Parameter<Double> DELETE_RATE =
      new Parameter<>(
          "deleteRate", "Deletes per tick", RATE, "0", "Mean number of deletes per tick");
  public static final Parameter<Double> CAS_RATE =
      new Parameter<>(
          "casRate",
          "Compare-and-sets per tick",
          RATE,
          "0",
          "Mean number of compare-and-sets per tick; each expects the value that was last sent for its key");
  public static final Parameter<Double> POPULARITY =
      new Parameter<>(
          "popularity",
          "Popularity of keys",
          CompoundTypes.POPULARITY,
          "uniform",
          "How the traffic chooses its keys");
  public static final Parameter<Optional<Integer>> TRAFFIC_KEYS =
      new Parameter<>(
          "trafficKeys",
          "Keys in the traffic",
          count(1, MOST).orAuto(),
          "auto",
          "Number of keys that the traffic chooses from; auto is the value of keys, or 10000 if that is 0");

  public static final Parameter<Double> JOIN_RATE =
      new Parameter<>(
          "joinRate", "Joins per tick", RATE, "0", "Mean number of hosts that join per tick");
  public static final Parameter<Double> LEAVE_RATE =
      new Parameter<>(
          "leaveRate",
          "Leaves per tick",
          RATE,
          "0",
          "Mean number of hosts that leave gracefully per tick");
  public static final Parameter<Double> CRASH_RATE =
      new Parameter<>(
          "crashRate", "Crashes per tick", RATE, "0", "Mean number of hosts that crash per tick");
  public static final Parameter<Double> MASS_FAILURE =
      new Parameter<>(
          "massFailure",
          "Share in a mass failure",
          chance(),
          "0",
          "Chance that a given host crashes at the tick massFailureAt");
  public static final Parameter<Long> MASS_FAILURE_AT =
      new Parameter<>(
          "massFailureAt", "Mass failure tick", TICK_COUNT, "0", "The tick of the mass failure");

  public static final Parameter<Form> LIFETIME =
      new Parameter<>(
          "lifetime",
          "Ticks that a host is up",
          CompoundTypes.SPAN,
          "none",
          "Distribution of the ticks for which a host stays up; it replaces the rates of churn");
  public static final Parameter<Form> DOWNTIME =
      new Parameter<>(
          "downtime",
          "Ticks that a host is down",
          CompoundTypes.SPAN,
          "none",
          "Distribution of the ticks until a host returns after its lifetime; with none, a new host replaces it at once");
  public static final Parameter<Optional<String>> CHURN_TRACE =
      new Parameter<>(
          "churnTrace",
          "Churn trace",
          CompoundTypes.FILE_OR_NONE,
          "none",
          "An .avt or .evt file, a table or an OverSim trace that says when each host is up; it replaces the parameter nodes and the rates of churn");
  public static final Parameter<Optional<Double>> TRACE_FROM =
      new Parameter<>(
          "traceFrom",
          "First second of the trace",
          SECONDS.orAuto(),
          "auto",
          "The second of the trace that becomes tick 0; auto is the time of its first event");
  public static final Parameter<Optional<Double>> TRACE_TO =
      new Parameter<>(
          "traceTo",
          "Last second of the trace",
          SECONDS.or("none"),
          "none",
          "The last second of the trace that is played; it also sets ticks, unless you set that yourself");
  public static final Parameter<Double> TRACE_SPREAD =
      new Parameter<>(
          "traceSpread",
          "Random delay of trace events",
          SECONDS,
          "0",
          "Delays each event of the trace at random by up to this many seconds");
  public static final Parameter<String> DEPARTURE =
      new Parameter<>(
          "departure",
          "How a host goes down",
          oneOf(List.of("crash", "leave")),
          "crash",
          "Whether a host crashes or leaves when its lifetime ends or the trace takes it down");
  public static final Parameter<Returning> RETURNING =
      new Parameter<>(
          "returning",
          "What a returning host keeps",
          oneOf(Returning.class),
          "id",
          "Whether a returning host keeps nothing, its identifier, or its identifier and its disk");

  public static final Parameter<List<Action>> ACTIONS =
      new Parameter<>(
          "actions",
          "Actions at fixed ticks",
          Action.LIST,
          "none",
          "Single events at fixed ticks, separated by commas; the action stop ends the traffic and the calm early");

  public static final Parameter<String> STORE =
      new Parameter<>(
          "store",
          "Store",
          Protocols.choice(Protocols.namesOf(Protocols.stores())),
          "successor",
          "The replicated store");
  public static final Parameter<Integer> KEYS =
      new Parameter<>(
          "keys", "Keys stored at the start", count(0, MOST), "10000", "Keys stored at the start");
  public static final Parameter<Optional<String>> KEY_FILE =
      new Parameter<>(
          "keyFile",
          "File of keys",
          CompoundTypes.FILE_OR_NONE,
          "none",
          "A file of your own keys, one per line; their number sets the parameter keys");
  public static final Parameter<Boolean> IDLE_STORE =
      new Parameter<>(
          "idleStore",
          "Run an idle store",
          flag(),
          "false",
          "Whether the nodes run the store even if no key is stored and no operation is planned");
  public static final Parameter<Integer> REPLICAS =
      new Parameter<>(
          "replicas",
          "Copies of each key",
          count(1, 100),
          "3",
          "Copies of each key, on distinct hosts");

  public static final Parameter<Double> SERVICE_TICKS =
      new Parameter<>(
          "serviceTicks",
          "Ticks to serve a message",
          ValueType.decimal(0, 10_000).orTime(),
          "0",
          "Ticks that a host takes to serve one request to its store, while other requests wait in a queue");
  public static final Parameter<Integer> QUEUE_LENGTH =
      new Parameter<>(
          "queueLength",
          "Queue length",
          count(1, MOST),
          "10000",
          "With serviceTicks, the most requests that can wait at one host; further requests are lost");

  private ParameterTable() {}

  /** Refuses to go on if a user's plug-in has not loaded, or has taken a parameter's name. */
  public static void requireSound() {
    Protocols.requireLoaded();
    for (Protocol<?> protocol : Protocols.ofUser()) {
      for (Parameter<?> own : protocol.parameters()) {
        if (all().stream()
            .anyMatch(other -> other.name().equalsIgnoreCase(own.name()) && !other.equals(own))) {
          throw new BadInput(
              "%s: %s has a parameter %s, whose name is taken; rename it"
                  .formatted(Plugins.VARIABLE, protocol.getClass().getName(), own.name()));
        }
      }
    }
  }

  /** The table, in the order in which it is shown and written. */
  public static List<Group> groups() {
    return ParameterGroups.ALL;
  }

  /** Every parameter, in the table's order. */
  public static List<Parameter<?>> all() {
    return groups().stream().flatMap(group -> group.parameters().stream()).toList();
  }

  /** The dozen that a class needs, which a form shows first. */
  public static List<Parameter<?>> basic() {
    return ParameterGroups.BASIC.stream().<Parameter<?>>map(ParameterTable::named).toList();
  }

  /** The settings that choose a protocol that has a parameter. A common parameter has none. */
  public static List<String> owners(Parameter<?> parameter) {
    return ParameterGroups.users(parameter).stream().map(Protocols::settingOf).toList();
  }

  /** Their names. */
  public static List<String> names() {
    return all().stream().map(Parameter::name).toList();
  }

  /** The parameter that a user means by a name, in any letter case. */
  public static Parameter<?> named(String typed) {
    List<String> names = names();
    return Spelling.match(typed, names)
        .<Parameter<?>>map(name -> all().get(names.indexOf(name)))
        .orElseThrow(
            () ->
                new BadInput(
                    "unknown parameter "
                        + BadInput.quote(typed)
                        + Spelling.hint(
                            typed.equalsIgnoreCase("seed") ? RANDOM_SEED.name() : typed,
                            names,
                            "'chordlab params' lists them")));
  }
}
