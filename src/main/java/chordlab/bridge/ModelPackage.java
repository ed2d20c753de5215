package chordlab.bridge;

import chordlab.input.BadInput;
import chordlab.plugin.Plugins;
import chordlab.results.Folders;
import chordlab.results.Staging;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A copy of the model with Repast and start scripts, which needs only Java. */
public final class ModelPackage {
  private static final List<String> OF_THE_PROJECT =
      List.of(
          "chord.rs",
          "batch",
          "data",
          "bin",
          "lib",
          "MessageCenter.log4j.properties",
          "LICENSE",
          "licenses");
  private static final List<String> SCRIPTS =
      List.of(
          "README.txt",
          "chordlab",
          "start-gui",
          "start-batch",
          "chordlab.cmd",
          "start-gui.cmd",
          "start-batch.cmd");

  /** The folders of a plug-in of Repast that no run needs. */
  private static final String UNUSED = "(src|test)([-_].*)?";

  /** The source of each file, by its name in the package. */
  private final Map<String, Path> files = new LinkedHashMap<>();

  private ModelPackage() {}

  /** Writes the package into a folder that is new or empty. It appears whole, or not at all. */
  public static void write(Project project, Installation repast, Path out) throws IOException {
    requireEmpty(out);
    ModelFiles.prepare(project, repast);
    var contents = new ModelPackage();
    contents.list(project, repast);
    Path folder = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath().normalize();
    Path parent = Files.createDirectories(folder.resolveSibling(""));
    Path partial =
        Files.createDirectory(
            parent.resolve("." + folder.getFileName() + "." + ProcessHandle.current().pid()));
    try {
      contents.copyInto(partial);
      Files.move(partial, folder, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Folders.remove(partial);
    }
  }

  private static void requireEmpty(Path out) throws IOException {
    Staging.requireWritable(out);
    if (Files.exists(out, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> children = Files.list(out)) {
        if (children.findAny().isPresent()) {
          throw new BadInput(out + " is not empty; choose another folder with --out");
        }
      }
    }
  }

  private void list(Project project, Installation repast) throws IOException {
    files.put(Project.JAR, project.jar());
    for (String name : OF_THE_PROJECT) {
      add(name, project.home().resolve(name));
    }
    // Under another name, the plug-ins stay when the package starts without the variable.
    for (String name : List.copyOf(files.keySet())) {
      if (name.startsWith("lib/" + ModelFiles.PLUGIN)) {
        files.put(name.replace(ModelFiles.PLUGIN, "protocols-"), files.remove(name));
      }
    }
    add("src/agents", project.hostSources().resolve("agents"));
    for (Path source : Plugins.sources()) {
      add("src/" + source.getFileName(), source);
    }
    for (Path part : repast.parts()) {
      add("repast/" + slashed(repast.folder().relativize(part)), part);
    }
    files.keySet().removeIf(name -> name.matches("repast/[^/]+/" + UNUSED + "/.*"));
  }

  private void add(String name, Path source) throws IOException {
    if (Files.exists(source)) {
      try (Stream<Path> all = Files.walk(source, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : all.toList()) {
          String below = slashed(source.relativize(file));
          files.put(below.isEmpty() ? name : name + "/" + below, file);
        }
      }
    }
  }

  private static String slashed(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private void copyInto(Path folder) throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path copy = folder.resolve(file.getKey());
      if (Files.isDirectory(file.getValue())) {
        Files.createDirectories(copy);
      } else {
        Files.createDirectories(copy.resolveSibling(""));
        Files.copy(file.getValue(), copy);
      }
    }
    for (String name : SCRIPTS) {
      try (InputStream in =
          Objects.requireNonNull(ModelPackage.class.getResourceAsStream("package/" + name))) {
        String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        Path script =
            Files.writeString(
                folder.resolve(name), name.endsWith(".cmd") ? text.replace("\n", "\r\n") : text);
        if (!name.contains(".")) {
          script.toFile().setExecutable(true, false);
        }
      }
    }
  }
}
