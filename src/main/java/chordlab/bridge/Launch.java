package chordlab.bridge;

import chordlab.plugin.Plugins;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How to start a JVM: Repast on the scenario, or the driver of Spark.
 *
 * @param flags for Java
 * @param classPath in order; the host's libraries come before the model's
 * @param program the main class and its arguments
 * @param environment the variables that differ from this JVM's
 */
public record Launch(
    List<String> flags,
    List<Path> classPath,
    List<String> program,
    Map<String, String> environment) {
  /** The system property that tells the host where a batch goes. */
  public static final String OUT = "chordlab.out";

  /** The one that tells it where the user stands. */
  static final String BASE = "chordlab.base";

  /** What Repast's libraries need of Java's inside. The launch files for Eclipse have the same. */
  static final List<String> ACCESS =
      List.of(
          "--add-opens=java.base/java.lang=ALL-UNNAMED",
          "--add-opens=java.base/java.lang.reflect=ALL-UNNAMED",
          "--add-opens=java.base/java.util=ALL-UNNAMED",
          "--add-exports=java.base/jdk.internal.ref=ALL-UNNAMED",
          "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
          "--add-exports=java.desktop/sun.java2d=ALL-UNNAMED",
          "--add-exports=java.xml/com.sun.org.apache.xpath.internal=ALL-UNNAMED",
          "--add-exports=java.xml/com.sun.org.apache.xpath.internal.objects=ALL-UNNAMED");

  /** With this JVM's environment. */
  public Launch(List<String> flags, List<Path> classPath, List<String> program) {
    this(flags, classPath, program, Map.of());
  }

  /**
   * The GUI, with the project made ready. Repast's batch tool passes the GUI's flags on, and splits
   * them at spaces, so no path goes into a flag.
   */
  public static Launch gui(Project project, Installation repast, StartValues start)
      throws IOException {
    ModelFiles.prepare(project, repast);
    Map<String, String> environment = new TreeMap<>(start.environment());
    // The plug-ins are in lib now.
    environment.put(Plugins.VARIABLE, "");
    List<String> flags = javaFlags();
    flags.removeIf(flag -> flag.startsWith("-D" + Plugins.PROPERTY + "="));
    return new Launch(
        flags,
        repast.bootPath(),
        List.of("repast.simphony.runtime.RepastMain", project.scenario().toString()),
        environment);
  }

  /** A batch, with the host compiled. */
  public static Launch batch(Project project, Installation repast, Path sweep, Path out)
      throws IOException {
    List<Path> classPath = repast.fullPath();
    classPath.addAll(ModelFiles.build(project, repast));
    List<String> flags = javaFlags();
    // Repast gets the classes that this JVM has checked, and need not compile them again.
    flags.add(pluginFlag(Plugins.paths()));
    flags.add("-D" + OUT + "=" + out.toAbsolutePath());
    flags.add("-D" + BASE + "=" + Path.of("").toAbsolutePath());
    flags.add("-Dlog4j2.configurationFile=chordlab-log4j2.xml");
    return new Launch(
        flags,
        classPath,
        List.of(
            "repast.simphony.batch.BatchMain",
            "-params",
            sweep.toAbsolutePath().toString(),
            project.scenario().toString()));
  }

  private static List<String> javaFlags() {
    List<String> flags = inheritedFlags();
    flags.addAll(ACCESS);
    return flags;
  }

  /** Names the plug-ins of another JVM, in place of those in its environment. */
  static String pluginFlag(List<Path> plugins) {
    return "-D" + Plugins.PROPERTY + "=" + joined(plugins);
  }

  /** The heap, the collector and the properties that this JVM got. */
  static List<String> inheritedFlags() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.matches("-[XD].*"))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static String joined(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** The process. Its class path goes by the environment, being long for a command line. */
  public ProcessBuilder process() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(program);
    var builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    builder.environment().put("CLASSPATH", joined(classPath));
    return builder;
  }
}
