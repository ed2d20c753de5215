package chordlab.analysis;

import chordlab.chart.Charts;
import chordlab.chart.Run;
import chordlab.chart.Runs;
import chordlab.input.BadInput;
import chordlab.results.DeclaredMeasure;
import chordlab.results.Digest;
import chordlab.results.Format;
import chordlab.results.ResultFolder;
import chordlab.results.SweepFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The runs of some result folders, grouped by all their parameters but the seed. */
final class Points {
  /** The runs of one setting. Two with one seed are one run, and count once. */
  static final class Point {
    private final Run first;
    private final Map<String, Run> bySeed = new LinkedHashMap<>();
    private final Map<Measure, Estimate> estimates = new HashMap<>();

    Point(Run first) {
      this.first = first;
    }

    String get(String parameter) {
      return first.text(parameter);
    }

    int seeds() {
      return bySeed.size();
    }

    Estimate estimate(Measure measure) {
      try {
        return estimates.computeIfAbsent(
            measure, m -> Estimate.of(bySeed.values().stream().map(m::read)));
      } catch (BadInput e) {
        throw e.at(first.folder().toString());
      }
    }

    boolean has(Measure measure) {
      return estimate(measure).runs() > 0;
    }
  }

  final Runs runs;
  final Charts charts;

  /** The name of each folder, and the command that filled it. */
  final Map<String, String> commands = new LinkedHashMap<>();

  final List<String> violations = new ArrayList<>();

  private final Map<List<String>, Point> points = new LinkedHashMap<>();

  /** Protocols that give a measure the same name share its chart, under the first one's label. */
  private final Map<String, Measure> declared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Points(List<Path> folders) {
    folders.stream().filter(folder -> !SweepFolder.isOne(folder)).forEach(ResultFolder::open);
    runs = new Runs(folders, "");
    charts = new Charts(runs);
    runs.sources()
        .forEach(
            (name, folder) ->
                commands.put(
                    name,
                    SweepFolder.isOne(folder)
                        ? SweepFolder.open(folder).label().command()
                        : ResultFolder.open(folder).command()));
    runs.all().forEach(this::add);
  }

  private void add(Run run) {
    if (run.text("ringVerdict").equalsIgnoreCase("protocolWrong")) {
      String name = run.text(Runs.SOURCE) + " run " + run.text(Format.RUN_COLUMN);
      violations.add(name.strip() + ": " + run.text("ringFinding"));
    }
    Point point =
        points.computeIfAbsent(
            runs.varied().stream().map(run::text).toList(), key -> new Point(run));
    if (point.seeds() == 0) {
      DeclaredMeasure.of(run.folder())
          .forEach(
              measure -> declared.computeIfAbsent(measure.name(), name -> Measure.of(measure)));
    }
    point.bySeed.putIfAbsent(run.text(Runs.SEED), run);
  }

  List<Point> all() {
    return List.copyOf(points.values());
  }

  /** Those of chordlab's own measures that have a value at any point. */
  List<Measure> common() {
    return Measure.ALL.stream().filter(this::hasValue).toList();
  }

  /** The same of the measures that protocols declare, by name. */
  List<Measure> declared() {
    return declared.values().stream().filter(this::hasValue).toList();
  }

  private boolean hasValue(Measure measure) {
    return points.values().stream().anyMatch(point -> point.has(measure));
  }

  /** Stored reports hold this digest, so what goes into it must stay as it is. */
  String identity() {
    UnaryOperator<String> last = name -> String.valueOf(Path.of(name).getFileName());
    boolean lastSuffices =
        commands.keySet().stream().map(last).distinct().count() == commands.size();
    var digest = new Digest();
    for (Run run : runs.all()) {
      Map<String, String> parameters = new LinkedHashMap<>();
      String source = run.text(Runs.SOURCE);
      if (!source.isEmpty()) {
        parameters.put(Runs.SOURCE, lastSuffices ? last.apply(source) : source);
      }
      run.parameters().forEach(name -> parameters.put(name, run.value(name)));
      digest.add(run.text(Runs.FIRST_MEASURE) + parameters);
    }
    return digest.finish();
  }

  /** The values of a parameter, in the order in which they first appear. */
  List<String> values(String parameter) {
    return points.values().stream().map(point -> point.get(parameter)).distinct().toList();
  }

  /** The parameters that all runs have in common, but for those of protocols that none has used. */
  Map<String, String> fixed() {
    Map<String, String> fixed = new LinkedHashMap<>();
    for (Run first : runs.all().stream().limit(1).toList()) {
      first.parameters().stream()
          .filter(name -> !runs.varied().contains(name) && !first.text(name).isEmpty())
          .filter(name -> commands.size() == 1 || values(name).size() == 1)
          .forEach(name -> fixed.put(name, first.text(name)));
    }
    return UsedParameters.of(fixed, runs);
  }
}
