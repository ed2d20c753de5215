package chordlab.cli;

import chordlab.results.Format;
import chordlab.results.Release;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program's entry. */
@Command(
    name = "chordlab",
    description = "Simulates the Chord distributed hash table under churn.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class,
      SweepCommand.class,
      MergeCommand.class,
      ParamsCommand.class,
      ReportCommand.class,
      ChartCommand.class,
      ExplainCommand.class,
      TraceCommand.class,
      PlayCommand.class,
      DemoCommand.class,
      ReproduceCommand.class,
      CheckCommand.class,
      ExploreCommand.class,
      RepastCommand.class,
      BenchCommand.class
    },
    footer = {
      "",
      "Example: chordlab run crashRate=0.05 joinRate=0.05",
      "Exit status: 0 done, 1 a check failed, 2 bad input, 3 anything else."
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    if (System.getProperty("log4j2.configurationFile") == null) {
      System.setProperty("log4j2.configurationFile", "chordlab-log4j2.xml");
    }
    System.exit(commandLine().execute(args));
  }

  /** The commands, ready to execute. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setExecutionStrategy(Failures::executeGuarded)
        .setParameterExceptionHandler((e, args) -> Failures.ofArguments(e))
        .setExecutionExceptionHandler((e, command, parsed) -> Failures.of(e, command));
  }

  /** For {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"chordlab " + Release.CURRENT + ", result format " + Format.VERSION};
    }
  }
}
