package chordlab.bridge;

import chordlab.plugin.Plugins;
import chordlab.results.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Fills a project's {@code bin} and {@code lib}. Repast's batch tool puts all that is in them on a
 * class path beside its own libraries, in no fixed order, so no class may be there twice.
 */
public final class ModelFiles {
  static final String LIBRARIES = "chordlab-libraries.jar";

  /** Begins the name of each jar that holds what {@link Plugins#VARIABLE} has named. */
  static final String PLUGIN = "plugin-";

  private static final Pattern OF_THE_MODEL = Pattern.compile("chordlab[/-].*");

  /** Repast has Log4j, Commons Lang and Commons Math in versions of its own. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "(?i).*log4j.*|org/apache/logging/.*|org/apache/commons/(lang3|logging|math3)/.*"
              + "|META-INF/(MANIFEST.MF|versions/.*)");

  private ModelFiles() {}

  /** Makes a project ready for Repast's GUI, with the plug-ins that are loaded. */
  public static void prepare(Project project, Installation repast) throws IOException {
    build(project, repast);
    for (Path jar : Folders.files(project.lib())) {
      if (isPlugin(jar)) {
        Files.delete(jar);
      }
    }
    int number = 0;
    for (Path plugin : Plugins.paths()) {
      Path jar = project.lib().resolve(PLUGIN + ++number + ".jar");
      if (Files.isDirectory(plugin)) {
        HostCompiler.pack(plugin, jar);
      } else {
        Files.copy(plugin, jar);
      }
    }
    ScenarioParameters.of(project).bringUpToDate();
  }

  /**
   * Compiles the host and the user's agents, and returns the model's class path without plug-ins.
   */
  @SuppressWarnings("try") // The lock is only held.
  static List<Path> build(Project project, Installation repast) throws IOException {
    if (!project.isPackage()) {
      List<Path> classPath = repast.fullPath();
      classPath.add(project.jar());
      libraries(project).stream().filter(jar -> !jar.endsWith(LIBRARIES)).forEach(classPath::add);
      Path target = project.home().resolve("target");
      Path host = HostCompiler.compile(project.hostSources(), target.resolve("repast"), classPath);
      try (FileChannel channel =
              FileChannel.open(
                  target.resolve("bin.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          FileLock lock = channel.lock()) {
        unpackUnlessDone(project, host, target.resolve("bin.stamp"));
      }
    }
    List<Path> model = new ArrayList<>(List.of(project.bin()));
    model.addAll(libraries(project));
    return model;
  }

  private static List<Path> libraries(Project project) throws IOException {
    return Folders.files(project.lib()).stream()
        .filter(jar -> jar.toString().endsWith(".jar") && !isPlugin(jar))
        .toList();
  }

  private static boolean isPlugin(Path jar) {
    return jar.getFileName().toString().matches(PLUGIN + "\\d+\\.jar");
  }

  private static void unpackUnlessDone(Project project, Path host, Path stamp) throws IOException {
    Path libraries = Files.createDirectories(project.lib()).resolve(LIBRARIES);
    Files.createDirectories(project.bin());
    List<Path> jars = List.of(project.jar(), host, libraries);
    if (Files.exists(libraries)
        && Files.exists(stamp)
        && Files.readString(stamp).equals(HostCompiler.state(jars, project.bin()))) {
      return;
    }
    // Classes that Eclipse has left here may be older.
    Folders.remove(project.bin());
    Path partial = stamp.resolveSibling(LIBRARIES + ".new");
    try (var out = new ZipOutputStream(Files.newOutputStream(partial))) {
      out.setLevel(1);
      unpack(project.jar(), project.bin(), out, OF_THE_MODEL);
      unpack(host, project.bin(), out, Pattern.compile(".*\\.class"));
    }
    Files.move(partial, libraries, StandardCopyOption.REPLACE_EXISTING);
    Files.writeString(stamp, HostCompiler.state(jars, project.bin()));
  }

  private static void unpack(Path jar, Path bin, ZipOutputStream libraries, Pattern forBin)
      throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (entry.isDirectory()) {
          continue;
        }
        try (InputStream in = zip.getInputStream(entry)) {
          if (forBin.matcher(name).matches()) {
            Files.createDirectories(bin.resolve(name).resolveSibling(""));
            Files.copy(in, bin.resolve(name));
          } else if (!LEFT_OUT.matcher(name).matches()) {
            libraries.putNextEntry(new ZipEntry(name));
            in.transferTo(libraries);
          }
        }
      }
    }
  }
}
