package chordlab.bridge;

import chordlab.input.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Compiles a host against the user's Repast or Spark, unless that has been done. */
final class HostCompiler {
  /** The file, the line, the cause, and the name that was not found. */
  private static final Pattern ERROR_IN_AN_AGENT =
      Pattern.compile(
          "(?m)^(.*[/\\\\]agents[/\\\\][^:]+):(\\d+): error: (.*)(?:(?:\\R.*){2,3}?\\R\\s*symbol(:.*))?");

  private HostCompiler() {}

  /** Leaves the classes in their folder, and in a jar beside it. */
  @SuppressWarnings("try") // The lock is only held.
  static Path compile(Path sources, Path classes, List<Path> classPath) throws IOException {
    Files.createDirectories(classes);
    Path stamp = Path.of(classes + ".stamp");
    Path jar = Path.of(classes + ".jar");
    try (FileChannel channel =
            FileChannel.open(
                Path.of(classes + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.lock()) {
      if (!Files.exists(jar)
          || !Files.exists(stamp)
          || !Files.readString(stamp).equals(state(classPath, sources, classes))) {
        for (Path file : files(classes)) {
          Files.delete(file);
        }
        List<String> arguments =
            new ArrayList<>(
                List.of(
                    "--release",
                    "17",
                    "-proc:none",
                    "-implicit:none",
                    "-nowarn",
                    "-encoding",
                    "UTF-8",
                    "-sourcepath",
                    sources.toString(),
                    "-d",
                    classes.toString(),
                    "-classpath",
                    Launch.joined(classPath)));
        files(sources).stream()
            .map(Path::toString)
            .filter(name -> name.endsWith(".java"))
            .forEach(arguments::add);
        run("javac", arguments);
        pack(classes, jar);
        Files.writeString(stamp, state(classPath, sources, classes));
      }
    }
    return jar;
  }

  /** Makes a jar of a folder. */
  static void pack(Path folder, Path jar) throws IOException {
    run("jar", List.of("--create", "--file", jar.toString(), "-C", folder.toString(), "."));
  }

  /** A text that changes whenever one of some files does, or one in some folders. */
  static String state(List<Path> files, Path... folders) throws IOException {
    List<Path> all = new ArrayList<>(files);
    for (Path folder : folders) {
      all.addAll(files(folder));
    }
    var state = new StringBuilder();
    for (Path file : all) {
      state.append(file).append(' ').append(Files.getLastModifiedTime(file)).append('\n');
    }
    return state.toString();
  }

  private static void run(String name, List<String> arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name)
            .orElseThrow(
                () ->
                    new BadInput("this Java has no compiler; set JAVA_HOME to a JDK, 17 or later"));
    var said = new StringWriter();
    var writer = new PrintWriter(said);
    if (tool.run(writer, writer, arguments.toArray(new String[0])) != 0) {
      Matcher own = ERROR_IN_AN_AGENT.matcher(said.toString());
      if (own.find()) {
        throw new BadInput(
                own.group(3) + Objects.toString(own.group(4), "").replaceAll("\\s+", " "))
            .at(BadInput.place(Path.of(own.group(1)), Long.parseLong(own.group(2))));
      }
      throw new IOException(
          "the host does not compile against this installation:\n" + said.toString().strip());
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
