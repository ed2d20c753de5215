package chordlab.chord.config;

import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Overlay;
import chordlab.api.protocol.OverlayFactory;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.ValueType;
import chordlab.api.routing.RoutingStrategy;
import chordlab.chord.ChordNode;
import chordlab.chord.RingEvent;
import chordlab.chord.audit.RingAudit;
import chordlab.chord.variant.Variant;
import chordlab.chord.variant.routing.BiChord;
import chordlab.chord.variant.routing.ChordX;
import chordlab.chord.variant.routing.Compact;
import chordlab.chord.variant.routing.Proximity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The overlay {@code chord}. */
public final class Chord implements Overlay<ChordNode> {
  private static final String PLAIN = "chord";

  private final Map<String, RoutingStrategy> strategies = new LinkedHashMap<>();
  private final Parameter<String> routing;

  /**
   * Chord with its own routing strategies and a user's.
   *
   * @param choice makes the type of a parameter that takes one of some names
   */
  public Chord(List<RoutingStrategy> added, Function<List<String>, ValueType<String>> choice) {
    Stream.concat(builtInStrategies().stream(), added.stream())
        .forEach(strategy -> strategies.put(strategy.name(), strategy));
    List<String> names = Stream.concat(Stream.of(PLAIN), strategies.keySet().stream()).toList();
    routing =
        new Parameter<>(
            "routing", "Routing variant", choice.apply(names), PLAIN, "The routing variant");
  }

  private static List<RoutingStrategy> builtInStrategies() {
    return List.of(
        new BiChord(), new ChordX(), new Compact(Compact.USUAL_SLOW_FACTOR), new Proximity());
  }

  /** The values of {@code routing} that a user's strategy cannot take. */
  public static List<String> builtInRoutings() {
    return Stream.concat(Stream.of(PLAIN), builtInStrategies().stream().map(RoutingStrategy::name))
        .toList();
  }

  @Override
  public String name() {
    return PLAIN;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.of(ChordParameters.PROTOCOL, List.of(routing), ChordParameters.VARIANTS)
        .<Parameter<?>>flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Parameter<?>> liveParameters() {
    return ChordParameters.PERIODS;
  }

  @Override
  public List<String> commands() {
    return Stream.of(RingEvent.values()).map(event -> event.command().name()).toList();
  }

  @Override
  public OverlayFactory<ChordNode> configure(Settings settings) {
    RoutingStrategy strategy = strategies.get(settings.get(routing));
    if (strategy instanceof Compact) {
      strategy = new Compact(settings.get(ChordParameters.COMPACT_SLOW_FACTOR));
    } else if (!settings.isDefault(ChordParameters.COMPACT_SLOW_FACTOR)) {
      settings.warn("compactSlowFactor has no effect without routing=compact");
    }
    Variant variant = strategy == null ? null : Variant.of(strategy);
    if (variant != null && variant.roundTrips() && !settings.hasTopology()) {
      settings.warn(
          "the choice by latency of routing=%s gains nothing where latency does not depend on places; try latency=space:2:20"
              .formatted(settings.get(routing)));
    }
    if (settings.get(ChordParameters.ANNOUNCE_JOINS) && ChordParameters.isOriginal(settings)) {
      settings.warn("announceJoins has no effect with maintenance=original");
    }
    return new ChordFactory(settings, variant);
  }

  @Override
  public boolean isAudited() {
    return true;
  }

  @Override
  public Monitor<ChordNode> monitor(Observation<ChordNode> run) {
    return new RingAudit(run, ChordParameters.isOriginal(run.settings()));
  }
}
