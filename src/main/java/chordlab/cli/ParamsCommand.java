package chordlab.cli;

import chordlab.api.protocol.Parameter;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import chordlab.plugin.Plugins;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code chordlab params}. */
@Command(name = "params", description = "Lists the parameters, with their defaults and ranges.")
final class ParamsCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--markdown",
      description = "Print the reference page of the docs, which lists no plug-in.")
  private boolean markdown;

  @Override
  public void run() {
    if (markdown) {
      ignorePlugins();
    }
    ParameterTable.requireSound();
    PrintWriter out = spec.commandLine().getOut();
    out.print(markdown ? markdown() : plain());
    out.flush();
  }

  /**
   * For a file that is committed, and so must not depend on the environment. Call it before any
   * parameter is read, since plug-ins are loaded once.
   */
  static void ignorePlugins() {
    System.setProperty(Plugins.PROPERTY, "");
  }

  private static String help(Parameter<?> parameter) {
    return parameter.help() + (LiveSettings.canChange(parameter) ? " (live)" : "");
  }

  private static String plain() {
    var text = new StringBuilder();
    for (ParameterTable.Group group : ParameterTable.groups()) {
      text.append(text.isEmpty() ? "" : "\n").append(group.title()).append('\n');
      for (Parameter<?> p : group.parameters()) {
        text.append(
            "  %-26s %s\n      %s\n"
                .formatted(
                    p.name() + "=" + p.defaultText(), "(" + p.type().range() + ")", help(p)));
      }
    }
    return text.toString();
  }

  private static String markdown() {
    var text =
        new StringBuilder(
            """
            # Parameters

            Give them as `NAME=VALUE`, or in a file with `--config` (see [commands](commands.md)).
            Those that are marked as live can also [change during a run](model.md#changing-a-parameter-during-a-run).
            This page is the output of `chordlab params --markdown`.
            """);
    for (ParameterTable.Group group : ParameterTable.groups()) {
      text.append(
          "\n## "
              + group.title()
              + "\n\n| Name | Default | Values | Meaning |\n|---|---|---|---|\n");
      for (Parameter<?> p : group.parameters()) {
        text.append(
            "| `%s` | `%s` | %s | %s |\n"
                .formatted(p.name(), p.defaultText(), p.type().range(), help(p)));
      }
    }
    return text.toString();
  }
}
