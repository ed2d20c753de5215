package chordlab.bridge;

import chordlab.input.BadInput;
import chordlab.input.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** The plug-ins of an installed Repast Simphony. */
public final class Installation {
  /** The variable that names it. */
  public static final String VARIABLE = "REPAST_HOME";

  static final String VERSION = "2.11.0";

  private static final String CORE = "repast.simphony.core";
  private static final String RUNTIME = "repast.simphony.runtime";

  /** Where the installers for Windows and macOS, and Eclipse itself, put plug-ins. */
  private static final List<String> PLACES =
      List.of(
          "",
          "plugins",
          "eclipse/plugins",
          "Eclipse.app/Contents/Eclipse/plugins",
          "Contents/Eclipse/plugins");

  private static final List<String> NEEDED =
      List.of(
          RUNTIME,
          CORE,
          "repast.simphony.batch",
          "repast.simphony.data",
          "repast.simphony.dataLoader",
          "repast.simphony.scenario",
          "repast.simphony.essentials",
          "repast.simphony.gis",
          "repast.simphony.gui",
          "repast.simphony.chart",
          "repast.simphony.visualization",
          "repast.simphony.userpanel.ui",
          "saf.core.ui",
          "libs.bsf",
          "libs.ext");

  private static final String ADVICE =
      "\n  Get Repast Simphony "
          + VERSION
          + " from https://repast.github.io/download.html"
          + "\n  Set "
          + VARIABLE
          + " to the folder that it is installed in, or to its plugins folder."
          + "\n  docs/repast.md has the steps. Every other command works without Repast.";

  private final Path plugins;

  /** What follows a plug-in's name in its folder's. */
  private final String suffix;

  private Installation(Path plugins, String suffix) {
    this.plugins = plugins;
    this.suffix = suffix;
  }

  /** The installation that a project runs on: its own, or else the user's. */
  public static Installation of(Project project) throws IOException {
    return at(project.isPackage() ? project.ownRepast().toString() : System.getenv(VARIABLE));
  }

  /** The installation that the value of {@link #VARIABLE} names. */
  public static Installation at(@Nullable String home) throws IOException {
    if (home == null || home.isBlank()) {
      throw new BadInput("Repast is needed, and " + VARIABLE + " is not set." + ADVICE);
    }
    for (String place : PLACES) {
      Path plugins = Path.of(Spelling.trim(home).replace("\"", "")).resolve(place).toAbsolutePath();
      List<String> suffixes =
          children(plugins, CORE + "(_.*)?").stream()
              .map(core -> core.getFileName().toString().substring(CORE.length()))
              .toList();
      if (!suffixes.isEmpty()) {
        String suffix =
            suffixes.contains("_" + VERSION) ? "_" + VERSION : suffixes.get(suffixes.size() - 1);
        return new Installation(plugins, suffix).checked();
      }
    }
    throw new BadInput(VARIABLE + " is " + home + ", where there is no Repast." + ADVICE);
  }

  private Installation checked() throws IOException {
    for (String name : NEEDED) {
      if (!Files.isDirectory(plugins.resolve(name + suffix))) {
        throw new BadInput("the Repast in " + plugins + " lacks " + name + suffix + "." + ADVICE);
      }
    }
    if (groovy().isEmpty()) {
      throw new BadInput(
          "the Repast in " + plugins + " lacks Groovy's plug-in, org.codehaus.groovy." + ADVICE);
    }
    if (!suffix.isEmpty() && !suffix.equals("_" + VERSION)) {
      LogManager.getLogger(Installation.class)
          .warn("this is Repast {}, and chordlab is tested with {}", suffix.substring(1), VERSION);
    }
    return this;
  }

  /** What the GUI starts from. It loads the other plug-ins, and the model, by itself. */
  List<Path> bootPath() throws IOException {
    return classPath(List.of(RUNTIME));
  }

  /** All that the host is compiled against, and that a batch runs on. */
  List<Path> fullPath() throws IOException {
    return classPath(NEEDED);
  }

  /** The folder of the plug-ins. */
  Path folder() {
    return plugins;
  }

  /** What Repast needs of that folder, which may hold all of Eclipse too. */
  List<Path> parts() throws IOException {
    List<Path> parts = new ArrayList<>();
    for (Path plugin : children(plugins, "[a-zA-Z.]+" + Pattern.quote(suffix))) {
      boolean isLoaded = Files.exists(plugin.resolve("plugin_jpf.xml"));
      // The batch tool packs some plug-ins that the GUI does not load.
      if (isLoaded || plugin.getFileName().toString().startsWith("repast.simphony.")) {
        parts.add(plugin);
      }
    }
    groovy().ifPresent(parts::add);
    return parts;
  }

  private List<Path> classPath(List<String> names) throws IOException {
    List<Path> path = new ArrayList<>();
    for (String name : names) {
      Path plugin = plugins.resolve(name + suffix);
      path.addAll(children(plugin, "bin|.*\\.jar"));
      path.addAll(children(plugin.resolve("lib"), ".*\\.jar"));
    }
    groovy().ifPresent(path::add);
    return path;
  }

  /** Eclipse may hold several versions of Groovy. Repast is built for the third. */
  private Optional<Path> groovy() throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path plugin : children(plugins, "org\\.codehaus\\.groovy_.*")) {
      jars.addAll(children(plugin.resolve("lib"), "groovy-[\\d.]+(-indy)?\\.jar"));
    }
    jars.addAll(
        children(
            plugins.resolve("repast.simphony.groovy" + suffix).resolve("lib"),
            "groovy-[\\d.]+(-indy)?\\.jar"));
    return jars.stream()
        .min(Comparator.comparing(jar -> !jar.getFileName().toString().startsWith("groovy-3.")));
  }

  private static List<Path> children(Path folder, String pattern) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> child.getFileName().toString().matches(pattern))
          .sorted()
          .toList();
    }
  }
}
