package chordlab.sweep;

import chordlab.param.InputFile;
import chordlab.param.Inputs;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.results.Digest;
import chordlab.run.HeapBudget;
import chordlab.run.Kept;
import chordlab.run.SummaryNames;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sweep whose every run has been checked. */
public final class Survey {
  private final Sweep sweep;
  private final List<String> foreign;
  private final Inputs inputs = new Inputs();
  private final double[] costs;
  private final Map<String, InputFile> files = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Kept kept;
  private final String plan;

  /**
   * Checks the runs of the first repeat; the others differ in their seeds alone.
   *
   * @param here whether the runs must fit in this JVM's heap
   */
  public Survey(Sweep sweep, Kept kept, boolean here) {
    this(sweep, kept, here, List.of());
  }

  /** The same for a sweep that also sets some names that are no parameters of chordlab. */
  public Survey(Sweep sweep, Kept kept, boolean here, List<String> foreign) {
    this.foreign = foreign;
    this.sweep = sweep;
    this.kept = kept;
    costs = new double[sweep.size() / sweep.repeats()];
    warnings.addAll(sweep.warnings());
    var digest = new Digest();
    digest.add(sweep.repeats() + " " + sweep.setsSeed() + " " + kept);
    for (int run = 1; run <= costs.length; run++) {
      Parameters parameters = parameters(run);
      if (here) {
        HeapBudget.require(parameters);
      }
      SummaryNames.requireDistinct(parameters);
      digest.add(PlannedCommand.of(parameters));
      for (InputFile file : parameters.files()) {
        digest.add(file.sha256());
        files.putIfAbsent(file.sha256(), file);
      }
      warnings.addAll(parameters.warnings());
      costs[run - 1] = costOf(parameters);
    }
    plan = digest.finish();
  }

  /** In units of about a node's tick. */
  private static double costOf(Parameters p) {
    double nodes = (double) p.get(ParameterTable.NODES) * p.get(ParameterTable.VIRTUAL_NODES);
    double ticks = (double) (p.get(ParameterTable.TICKS) + p.get(ParameterTable.CALM_TICKS));
    return 1e4
        + 5.0 * p.get(ParameterTable.KEYS)
        + (10 + ticks) * (nodes + 20 * p.get(ParameterTable.LOOKUP_RATE));
  }

  /** The parameters of a run, counted from 1. */
  public Parameters parameters(int run) {
    return Parameters.of(
        List.of(),
        sweep.seeded(run).stream().filter(each -> !foreign.contains(each.name())).toList(),
        inputs);
  }

  /** A guess at a run's share of the time, in no particular unit. */
  double cost(int run) {
    return costs[(run - 1) % costs.length];
  }

  /** The number of runs. */
  public int size() {
    return sweep.size();
  }

  /** What is kept of each. */
  public Kept kept() {
    return kept;
  }

  /** A digest of the runs, by which a folder is known to hold them. */
  public String plan() {
    return plan;
  }

  /** The files that any run reads. */
  public List<InputFile> files() {
    return List.copyOf(files.values());
  }

  /** What the user may not have meant. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
