package chordlab.param;

import chordlab.input.DelayUnit;
import chordlab.input.Delays;
import chordlab.input.Matrix;
import chordlab.input.Positions;
import chordlab.input.Spelling;
import chordlab.sim.Geography;
import chordlab.sim.Latency;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Makes the latency that the parameter describes. */
final class Latencies {
  static final int LONGEST_DELAY = 1_000_000;

  /** A file is read once for each way in which the runs of a sweep take it. */
  private record Readings(
      Path path, Map<DelayUnit, LatencyFile> matrices, Map<DelayUnit, LatencyFile> positions) {}

  private Latencies() {}

  static boolean readsFile(Form form) {
    return namesFile(form.name());
  }

  /** Whether a value of the parameter, which need not have been checked, has a form with a file. */
  static boolean namesFile(String text) {
    return Spelling.match(text.split(":", 2)[0], List.of("matrix", "positions")).isPresent();
  }

  static Latency of(Parameters p) {
    Form form = p.get(ParameterTable.LATENCY);
    double tick = p.get(ParameterTable.TICK_MILLIS);
    Latency latency =
        switch (form.name()) {
          case "fixed" -> new Latency.Uniform(form.whole(0), form.whole(0));
          case "uniform" -> new Latency.Uniform(form.whole(0), form.whole(1));
          case "exponential" -> new Latency.Exponential(form.decimal(0));
          case "space" ->
              Geography.space(form.whole(0), form.whole(1), p.get(ParameterTable.RANDOM_SEED));
          case "sites" -> Geography.sites(form.whole(0), form.whole(1), form.whole(2));
          default -> measured(file(p).delays(), tick);
        };
    if (readsFile(form) && latency.longest() > LONGEST_DELAY) {
      throw p.refuse(
          "latency: its longest delay takes over a million ticks; set latencyUnit to the unit of the file, or raise tickMillis",
          ParameterTable.LATENCY);
    }
    return latency;
  }

  private static Latency measured(Delays delays, double tick) {
    int size = delays.size();
    return new Geography(
        (from, to) -> delays.oneWay(from % size, to % size) / tick, delays.bound() / tick);
  }

  private static LatencyFile file(Parameters p) {
    boolean isMatrix = p.get(ParameterTable.LATENCY).name().equals("matrix");
    Readings readings =
        p.read(
            ParameterTable.LATENCY,
            Readings.class,
            file ->
                new Readings(file.path(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>()));
    return (isMatrix ? readings.matrices() : readings.positions())
        .computeIfAbsent(
            p.get(ParameterTable.LATENCY_UNIT),
            unit ->
                LatencyFile.of(
                    isMatrix
                        ? new Matrix(readings.path(), unit)
                        : new Positions(readings.path(), unit),
                    unit));
  }

  /** How the latency file was understood, if there is one. */
  static Optional<String> note(Parameters p) {
    return readsFile(p.get(ParameterTable.LATENCY))
        ? Optional.of(file(p).note(p.get(ParameterTable.TICK_MILLIS)))
        : Optional.empty();
  }

  /** Warns of a unit or a length of a tick that is surely not meant. */
  static void warn(Parameters p) {
    if (readsFile(p.get(ParameterTable.LATENCY))) {
      file(p).warnings(p.get(ParameterTable.TICK_MILLIS)).forEach(w -> p.warn("latency: " + w));
    } else if (!p.isDefault(ParameterTable.LATENCY_UNIT)) {
      p.warn("latencyUnit has no effect without latency=matrix:FILE or latency=positions:FILE");
    }
  }
}
