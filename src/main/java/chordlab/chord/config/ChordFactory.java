package chordlab.chord.config;

import chordlab.api.protocol.OverlayContext;
import chordlab.api.protocol.OverlayFactory;
import chordlab.api.protocol.SetUp;
import chordlab.api.protocol.Settings;
import chordlab.chord.ChordHooks;
import chordlab.chord.ChordNode;
import chordlab.chord.ChordOptions;
import chordlab.chord.StableRing;
import chordlab.chord.original.OriginalChordNode;
import chordlab.chord.recovery.Recovery;
import chordlab.chord.variant.AnnounceJoins;
import chordlab.chord.variant.ExtensionHook;
import chordlab.chord.variant.LearnFingers;
import chordlab.chord.variant.NearestNeighbours;
import chordlab.chord.variant.RepairAtOnce;
import chordlab.chord.variant.Shortcuts;
import chordlab.chord.variant.SkipFingers;
import chordlab.chord.variant.StableShortcuts;
import chordlab.chord.variant.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of one run, each with the hooks that the settings ask for. */
final class ChordFactory implements OverlayFactory<ChordNode> {
  // Bytes, a third above what the benchmark measures: the collector needs room.
  private static final double NODE = 1000;
  private static final double FINGER_LOOKUP_IN_FLIGHT = 250;
  private static final double SUCCESSOR = 4;
  private static final double VARIANT = 1200;
  private static final double CONTACT = 30;
  private static final double TARGET = 100;

  private final ChordOptions options;
  private final boolean isOriginal;
  private final @Nullable Variant variant;
  private final double ticks;
  private final List<Function<ChordNode, ChordHooks>> hooks = new ArrayList<>();

  ChordFactory(Settings settings, @Nullable Variant variant) {
    this.options = ChordParameters.options(settings);
    this.isOriginal = ChordParameters.isOriginal(settings);
    this.variant = variant;
    this.ticks = settings.number("ticks") + settings.number("calmTicks");
    int rejoinRounds = settings.get(ChordParameters.REJOIN_ROUNDS);
    addIf(!isOriginal, node -> new Recovery(node, rejoinRounds));
    addIf(settings.get(ChordParameters.ANNOUNCE_JOINS), AnnounceJoins::new);
    addIf(settings.get(ChordParameters.LEARN_FINGERS), LearnFingers::new);
    addIf(settings.get(ChordParameters.REPAIR_AT_ONCE), RepairAtOnce::new);
    addIf(settings.get(ChordParameters.SKIP_FINGERS), SkipFingers::new);
    addIf(settings.text("placement").equals("latency"), NearestNeighbours::new);
    if (variant != null) {
      hooks.add(node -> new Shortcuts(node, variant));
    }
    addIf(!settings.text("extensions").equals("none"), ExtensionHook::new);
  }

  private void addIf(boolean wanted, Function<ChordNode, ChordHooks> hook) {
    if (wanted) {
      hooks.add(hook);
    }
  }

  @Override
  public ChordNode create(OverlayContext context) {
    ChordNode node =
        isOriginal ? new OriginalChordNode(context, options) : new ChordNode(context, options);
    hooks.forEach(hook -> node.attach(hook.apply(node)));
    return node;
  }

  @Override
  public void setUp(List<ChordNode> nodes, SetUp tools) {
    StableRing.form(nodes);
    if (variant != null) {
      new StableShortcuts(nodes).form(variant, tools);
    }
  }

  @Override
  public OptionalInt maintenancePeriod() {
    return OptionalInt.of(options.stabilizePeriod().getAsInt());
  }

  @Override
  public int successorListLength() {
    return options.successors();
  }

  @Override
  public double bytesPerNode(double nodes, double delay) {
    double log = StrictMath.log1p(nodes) / StrictMath.log(2);
    // About log n of a node's slots need a lookup, which takes log n messages.
    int period = options.fixFingersPeriod().getAsInt();
    double fingerLookups =
        period == 0 ? 0 : Math.min(ticks, log * delay) / period * log / options.ids().bits();
    return NODE
        + FINGER_LOOKUP_IN_FLIGHT * fingerLookups
        + SUCCESSOR * Math.min(nodes, options.successors())
        + bytesOfVariant(nodes, log);
  }

  /** A variant of routing adds about log n targets, and contacts for all that the node knows. */
  private double bytesOfVariant(double nodes, double log) {
    if (variant == null) {
      return 0;
    }
    double lists = (variant.fingerSuccessors() ? log : 1) * options.successors();
    return VARIANT + TARGET * log + CONTACT * Math.min(nodes, 2 * log + lists);
  }
}
