package chordlab.cli;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.param.Parameters;
import chordlab.run.HeapBudget;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab bench}. */
@Command(name = "bench", description = "Measures messages a second and heap for each node.")
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--nodes",
      split = ",",
      paramLabel = "N",
      description =
          "Measure only these ring sizes. Default: 10000,100000,1000000, and what length and data cost.")
  private List<String> sizes = new ArrayList<>();

  @picocli.CommandLine.Parameters(
      paramLabel = "NAME=VALUE",
      description = "Changes to the workload.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--sweeps",
      description =
          "Measure sweeps instead: two jobs against one, memory over many runs, and large charts.")
  private boolean sweeps;

  @Option(
      names = "--variants",
      description = "Measure each variant of routing beside plain Chord instead.")
  private boolean variants;

  @Option(
      names = "--scatter",
      description = "Measure store=scatter under churn instead: its speed, and its heap over time.")
  private boolean scatter;

  @Option(
      names = "--turn",
      paramLabel = "MS",
      description = "The milliseconds of one turn of each workload. Default: 1000.")
  private int turnMillis = 1000;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (turnMillis < 1) {
      throw new BadInput("--turn " + turnMillis + " is out of range; use 1 or more");
    }
    if (sweeps) {
      new SweepBenchmark(spec.commandLine().getOut()).run();
    } else if (scatter) {
      new ScatterBenchmark(spec.commandLine().getOut())
          .run(settings.stream().map(Setting::parse).toList());
    } else if (variants) {
      new Benchmark(spec.commandLine().getOut(), Duration.ofMillis(turnMillis))
          .compareVariants(settings.stream().map(Setting::parse).toList());
    } else {
      measureProtocol();
    }
    return Exit.DONE;
  }

  private void measureProtocol() {
    List<Setting> changes = settings.stream().map(Setting::parse).toList();
    Map<String, Parameters> runs = new LinkedHashMap<>();
    for (String size : sizes.isEmpty() ? List.of("10000", "100000", "1000000") : sizes) {
      Parameters run = Benchmark.workload(size, changes);
      HeapBudget.require(run);
      runs.put(run.command(), run);
    }
    var benchmark = new Benchmark(spec.commandLine().getOut(), Duration.ofMillis(turnMillis));
    benchmark.compareSizes(List.copyOf(runs.values()));
    if (sizes.isEmpty() && changes.isEmpty()) {
      benchmark.compareCosts();
    }
  }
}
