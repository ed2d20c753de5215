package chordlab.chord.config;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.ValueType;
import chordlab.chord.ChordOptions;
import chordlab.chord.LookupStyle;
import chordlab.chord.variant.routing.Compact;
import java.util.List;

/** The parameters of {@code overlay=chord}, apart from {@code routing}. */
final class ChordParameters {
  private static final ValueType<Integer> PERIOD = ValueType.count(0, 100_000_000).orTime();

  static final Parameter<Integer> SUCCESSORS =
      new Parameter<>(
          "successors",
          "Successor list length",
          ValueType.count(1, 1000),
          "8",
          "Successor list length");
  static final Parameter<LookupStyle> LOOKUP =
      new Parameter<>(
          "lookup",
          "Lookup style",
          ValueType.oneOf(LookupStyle.class),
          "recursive",
          "The answer retraces the path, goes straight to the origin, or the origin asks each hop");
  static final Parameter<Boolean> CONFIRM_OWNER =
      new Parameter<>(
          "confirmOwner",
          "Ping the owner first",
          ValueType.flag(),
          "true",
          "Whether a lookup pings the owner before it names it");
  static final Parameter<Integer> HOP_LIMIT =
      new Parameter<>(
          "hopLimit",
          "Most hops of a lookup",
          ValueType.count(1, 1_000_000),
          "128",
          "Hops after which a lookup gives up");
  static final Parameter<Boolean> FORGET_DEAD =
      new Parameter<>(
          "forgetDead",
          "Forget silent peers",
          ValueType.flag(),
          "true",
          "Whether a peer that timed out in a lookup is dropped from the tables");
  static final Parameter<Integer> STABILIZE_PERIOD =
      new Parameter<>(
          "stabilizePeriod",
          "Stabilization period",
          PERIOD,
          "25",
          "Mean ticks between two stabilizations; 0 turns them off, and repair with them");
  static final Parameter<Integer> FIX_FINGERS_PERIOD =
      new Parameter<>(
          "fixFingersPeriod",
          "Finger period",
          PERIOD,
          "10",
          "Mean ticks between the refreshing of two finger slots; 0 turns it off");
  static final Parameter<Integer> CHECK_PREDECESSOR_PERIOD =
      new Parameter<>(
          "checkPredecessorPeriod",
          "Check period",
          PERIOD,
          "6",
          "Mean ticks between two pings of the predecessor; 0 turns them off");
  static final Parameter<Integer> REJOIN_ROUNDS =
      new Parameter<>(
          "rejoinRounds",
          "Rounds between merges",
          PERIOD,
          "8",
          "Stabilizations between two searches for a split-off ring; 0 turns merging off");
  static final Parameter<Double> COMPACT_SLOW_FACTOR =
      new Parameter<>(
          "compactSlowFactor",
          "Slow hop of compact routing",
          ValueType.decimal(0, 1000),
          String.valueOf(Compact.USUAL_SLOW_FACTOR),
          "With routing=compact, a hop is avoided if its round trip exceeds so many times the node's mean");
  static final Parameter<Boolean> LEARN_FINGERS =
      new Parameter<>(
          "learnFingers",
          "Learn fingers",
          ValueType.flag(),
          "false",
          "Whether a member that is heard from replaces the fingers that it fits better");
  static final Parameter<Boolean> REPAIR_AT_ONCE =
      new Parameter<>(
          "repairAtOnce",
          "Repair at once",
          ValueType.flag(),
          "false",
          "Whether a finger or successor that is found dead is replaced without waiting");
  static final Parameter<Boolean> SKIP_FINGERS =
      new Parameter<>(
          "skipFingers",
          "Skip covered slots",
          ValueType.flag(),
          "false",
          "Whether the finger slots that the successor covers take no turn");
  static final Parameter<Maintenance> MAINTENANCE =
      new Parameter<>(
          "maintenance",
          "Ring maintenance",
          ValueType.oneOf(Maintenance.class),
          "corrected",
          "Zave's corrected protocol, or that of 2001 with its events apart");
  static final Parameter<Boolean> ANNOUNCE_JOINS =
      new Parameter<>(
          "announceJoins",
          "Announce joins",
          ValueType.flag(),
          "false",
          "Whether a node tells its former predecessor of a nearer one, as in the Chord paper's simulator");

  static final List<Parameter<?>> PROTOCOL =
      List.of(
          SUCCESSORS,
          LOOKUP,
          CONFIRM_OWNER,
          HOP_LIMIT,
          FORGET_DEAD,
          STABILIZE_PERIOD,
          FIX_FINGERS_PERIOD,
          CHECK_PREDECESSOR_PERIOD,
          REJOIN_ROUNDS);
  static final List<Parameter<?>> VARIANTS =
      List.of(
          COMPACT_SLOW_FACTOR,
          LEARN_FINGERS,
          REPAIR_AT_ONCE,
          SKIP_FINGERS,
          MAINTENANCE,
          ANNOUNCE_JOINS);

  static final List<Parameter<?>> PERIODS =
      List.of(STABILIZE_PERIOD, FIX_FINGERS_PERIOD, CHECK_PREDECESSOR_PERIOD);

  private ChordParameters() {}

  static ChordOptions options(Settings settings) {
    return new ChordOptions(
        settings.ids(),
        settings.get(SUCCESSORS),
        settings.get(LOOKUP),
        () -> settings.get(STABILIZE_PERIOD),
        () -> settings.get(FIX_FINGERS_PERIOD),
        () -> settings.get(CHECK_PREDECESSOR_PERIOD),
        settings.get(FORGET_DEAD),
        settings.get(CONFIRM_OWNER),
        settings.get(HOP_LIMIT));
  }

  static boolean isOriginal(Settings settings) {
    return settings.get(MAINTENANCE) == Maintenance.ORIGINAL;
  }
}
