package chordlab.bridge;

import chordlab.input.BadInput;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Repast model project: the folder of chordlab's sources, or a package that was made from it.
 *
 * @param home its top
 */
public record Project(Path home) {
  static final String JAR = "chordlab.jar";

  /** The project from which this code runs. */
  public static Project running() {
    try {
      Path code =
          Path.of(Project.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (String top : new String[] {".", ".."}) {
        var project = new Project(code.resolveSibling(top).normalize());
        if (Files.isDirectory(project.scenario()) && Files.isRegularFile(project.jar())) {
          return project;
        }
      }
      throw new BadInput(
          "this needs the project's sources, which are not beside "
              + code
              + "; use the launcher in the project's folder");
    } catch (URISyntaxException e) {
      throw new IllegalStateException("this code has no location", e);
    }
  }

  /** Whether it is a package, which has its own Repast and needs no compiler. */
  boolean isPackage() {
    return Files.isDirectory(ownRepast()) && Files.isRegularFile(home.resolve(JAR));
  }

  Path ownRepast() {
    return home.resolve("repast");
  }

  Path scenario() {
    return home.resolve("chord.rs");
  }

  Path jar() {
    return isPackage() ? home.resolve(JAR) : home.resolve("target").resolve(JAR);
  }

  Path hostSources() {
    return home.resolve("src/repast/java");
  }

  /**
   * The model's classes. Repast's batch tool knows no other place, and Eclipse compiles into it.
   */
  Path bin() {
    return home.resolve("bin");
  }

  /** The model's libraries. Repast's batch tool knows no other place. */
  Path lib() {
    return home.resolve("lib");
  }
}
