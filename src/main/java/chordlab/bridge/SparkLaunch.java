package chordlab.bridge;

import chordlab.input.BadInput;
import chordlab.param.InputFile;
import chordlab.plugin.Plugins;
import chordlab.plugin.Protocols;
import chordlab.results.Folders;
import chordlab.sweep.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Starts chordlab again with Spark on its class path, as the driver of a sweep. */
public final class SparkLaunch {
  /** The system property by which the driver knows its jars, which executors need too. */
  public static final String JARS = "chordlab.sparkJars";

  /** The variable that names the folder of Spark's settings. The driver always has it. */
  public static final String SETTINGS = "SPARK_CONF_DIR";

  static final String VARIABLE = "SPARK_HOME";

  /** Spark's Hadoop client calls Subject.getSubject, which later ones refuse. */
  private static final int LATEST_JDK = 22;

  private static final String WORKER = "chordlab.spark.SparkWorker";

  /** What Spark needs of Java's inside. */
  private static final List<String> OPENED =
      List.of(
          "java.lang",
          "java.lang.invoke",
          "java.lang.reflect",
          "java.io",
          "java.net",
          "java.nio",
          "java.util",
          "java.util.concurrent",
          "java.util.concurrent.atomic",
          "jdk.internal.ref",
          "sun.nio.ch",
          "sun.nio.cs",
          "sun.security.action",
          "sun.util.calendar");

  private SparkLaunch() {}

  /** Whether this JVM is the driver. */
  public static boolean isDriver() {
    return System.getProperty(JARS) != null;
  }

  /** The driver, with the arguments of this command. */
  public static ProcessBuilder driver(Project project, List<String> arguments) throws IOException {
    Protocols.requireLoaded();
    if (project.isPackage()) {
      throw new BadInput("--spark needs chordlab's sources, which a package does not have");
    }
    String named = Objects.requireNonNullElse(System.getenv(VARIABLE), "");
    Path home =
        (named.isBlank() ? project.home().resolve("target/spark") : Path.of(named))
            .toAbsolutePath();
    List<Path> classPath = new ArrayList<>(Folders.files(home.resolve("jars")));
    String core =
        classPath.stream()
            .map(jar -> jar.getFileName().toString())
            .filter(name -> name.startsWith("spark-core_"))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "--spark needs Spark's jars, and "
                            + home.resolve("jars")
                            + " has none."
                            + "\n  Set "
                            + VARIABLE
                            + " to the Spark of your cluster,\n  or leave it unset and fetch one with: mvn -f "
                            + project.home().resolve("spark/pom.xml")));
    classPath.add(project.jar());
    Path host =
        HostCompiler.compile(
            project.home().resolve("src/spark/java"),
            project.home().resolve("target/spark-host"),
            classPath);
    classPath.add(host);
    classPath.addAll(Plugins.paths());
    Path settings = settingsFolder(home);
    classPath.add(settings);
    Stream.of("HADOOP_CONF_DIR", "YARN_CONF_DIR")
        .map(System::getenv)
        .filter(Objects::nonNull)
        .map(Path::of)
        .forEach(classPath::add);

    ProcessBuilder driver =
        new Launch(
                flags(List.of(project.jar(), host)),
                classPath,
                Stream.concat(Stream.of("chordlab.cli.Main"), arguments.stream()).toList())
            .process();
    // The driver and the executors have the plug-ins on their class paths. Local executors inherit
    // the environment, and would look for the files in a folder of their own.
    driver.environment().remove(Plugins.VARIABLE);
    driver.environment().put(VARIABLE, home.toString());
    driver.environment().put(SETTINGS, settings.toString());
    driver
        .environment()
        .putIfAbsent("SPARK_SCALA_VERSION", core.replaceFirst("spark-core_([\\d.]+)-.*", "$1"));
    return driver;
  }

  private static List<String> flags(List<Path> ownJars) {
    List<String> flags = Launch.inheritedFlags();
    flags.add(Launch.pluginFlag(List.of()));
    OPENED.forEach(name -> flags.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    List<Path> jars = Stream.concat(ownJars.stream(), Plugins.paths().stream()).toList();
    flags.add("-D" + JARS + "=" + Launch.joined(jars));
    return flags;
  }

  /**
   * Refuses a JDK on which executors would die as they start, and be started again without end.
   * Only those of a local cluster are known to run on the driver's JDK.
   */
  public static void requireFittingJdk(String master, int jdk) {
    if (master.startsWith("local-cluster") && jdk > LATEST_JDK) {
      throw new BadInput(
          "Spark's executors cannot run on JDK %s; set JAVA_HOME to a JDK from 17 to %s"
              .formatted(jdk, LATEST_JDK));
    }
  }

  private static Path settingsFolder(Path home) {
    String named = Objects.requireNonNullElse(System.getenv(SETTINGS), "");
    if (named.isBlank()) {
      return home.resolve("conf");
    }
    if (!Files.isDirectory(Path.of(named))) {
      throw new BadInput(SETTINGS + " is " + named + ", which is no folder; correct or unset it");
    }
    return Path.of(named).toAbsolutePath();
  }

  /** In the driver: connects to a master, and hands it the input files. */
  public static Worker connect(String master, List<InputFile> files) throws IOException {
    // A driver that outlived a killed chordlab would keep the sweep locked.
    var watch =
        new Thread(
            () -> {
              ProcessHandle.current()
                  .parent()
                  .ifPresent(
                      parent -> {
                        parent.onExit().join();
                        System.exit(3);
                      });
            });
    watch.setDaemon(true);
    watch.start();
    try {
      return Class.forName(WORKER)
          .asSubclass(Worker.class)
          .getConstructor(String.class, List.class)
          .newInstance(master, files);
    } catch (ReflectiveOperationException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof BadInput mistake) {
        throw mistake;
      }
      throw new IOException("Spark did not start: " + cause.getMessage(), e);
    }
  }
}
