package chordlab.store.halo;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Overlay;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.ValueType;
import java.util.List;
import java.util.Optional;

/** The overlay {@code halo}, and its parameters. */
public final class HaloRing implements Overlay<HaloNode> {
  /** The report's second, at the default length of a tick. */
  private static final int SECOND = 20;

  private static final Parameter<Optional<Integer>> PERIOD =
      new Parameter<>(
          "haloPeriod",
          "Halo's period",
          ValueType.count(1, 1_000_000).orTime().orAuto(),
          "auto",
          "Mean ticks between two rounds of Halo's maintenance; auto is 20, or the timeout if that is longer");
  private static final Parameter<Integer> PING_THRESHOLD =
      new Parameter<>(
          "haloPingThreshold",
          "Halo's ping threshold",
          ValueType.count(0, 1000),
          "2",
          "A successor with more unanswered pings than this has failed");
  private static final Parameter<Boolean> REJOIN =
      new Parameter<>(
          "haloRejoin",
          "Halo's rejoin probe",
          ValueType.flag(),
          "true",
          "Whether a node keeps calling the last successor that it gave up");

  @Override
  public String name() {
    return "halo";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PERIOD, PING_THRESHOLD, REJOIN);
  }

  @Override
  public List<Parameter<?>> liveParameters() {
    return List.of(PERIOD);
  }

  @Override
  public List<Measure> measures() {
    return List.of(Measures.SUCCESSORS_FAILED, Measures.REJOINS, Measures.RINGS);
  }

  @Override
  public RingFactory configure(Settings settings) {
    return new RingFactory(
        () -> settings.get(PERIOD).orElseGet(() -> Math.max(SECOND, settings.timeout())),
        // A ring needs one successor even without replicas.
        Math.max(1, settings.replicas() - 1),
        settings.get(PING_THRESHOLD),
        settings.get(REJOIN),
        (int) settings.number("hopLimit"));
  }

  @Override
  public Monitor<HaloNode> monitor(Observation<HaloNode> run) {
    return new RingMonitor(run);
  }
}
