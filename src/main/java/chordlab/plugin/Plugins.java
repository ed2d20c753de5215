package chordlab.plugin;

import chordlab.api.protocol.Extension;
import chordlab.api.protocol.Overlay;
import chordlab.api.protocol.Store;
import chordlab.api.routing.RoutingStrategy;
import chordlab.api.store.ReplicatedStore;
import chordlab.input.BadInput;
import chordlab.input.PluginFault;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Loads a user's classes from the class path, and from what the environment names. */
public final class Plugins {
  /** Names source files, jars or folders of classes, separated as in a class path. */
  public static final String VARIABLE = "CHORDLAB_PLUGINS";

  /** The system property that does the same, for a program that uses chordlab as a library. */
  public static final String PROPERTY = "chordlab.plugins";

  /** The interfaces that a plug-in can implement. */
  static final List<Class<?>> KINDS =
      List.of(
          Overlay.class,
          Extension.class,
          Store.class,
          RoutingStrategy.class,
          ReplicatedStore.class);

  /** The jar made of the source files, once they are compiled. */
  private static final Map<List<Path>, Path> COMPILED = new ConcurrentHashMap<>();

  private Plugins() {}

  /** The jars and folders with the user's classes. Source files are compiled into a jar first. */
  public static List<Path> paths() {
    List<Path> binaries = new ArrayList<>();
    List<Path> sources = new ArrayList<>();
    for (Path path : named()) {
      if (!Files.exists(path)) {
        throw new BadInput(path + ": no such file");
      }
      (path.toString().endsWith(".java") ? sources : binaries).add(path);
    }
    if (!sources.isEmpty()) {
      binaries.add(COMPILED.computeIfAbsent(sources, all -> SourcePlugins.compile(all, binaries)));
    }
    return binaries;
  }

  /** The source files among those that are named. */
  public static List<Path> sources() {
    return named().stream().filter(path -> path.toString().endsWith(".java")).toList();
  }

  private static List<Path> named() {
    String names =
        System.getProperty(PROPERTY, Objects.requireNonNullElse(System.getenv(VARIABLE), ""));
    Path base = Path.of(System.getProperty("chordlab.base", ""));
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(names)
        .filter(name -> !name.isBlank())
        .map(name -> base.resolve(name).toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  /** One object of each class that is offered as a service of one of the {@link #KINDS}. */
  static List<Object> load() {
    try {
      ClassLoader loader = loader();
      Map<Class<?>, Object> plugins = new LinkedHashMap<>();
      for (Class<?> kind : KINDS) {
        ServiceLoader.load(kind, loader).stream()
            .forEach(provider -> plugins.computeIfAbsent(provider.type(), type -> provider.get()));
      }
      return List.copyOf(plugins.values());
    } catch (ServiceConfigurationError | IOException e) {
      throw faultOf(e);
    }
  }

  static BadInput faultOf(Throwable thrown) {
    return new BadInput(
        "a plug-in cannot be loaded"
            + PluginFault.placeOf(thrown).map(place -> ", at " + place).orElse("")
            + ": "
            + Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName())
            + (thrown.getCause() == null ? "" : ": " + thrown.getCause()));
  }

  static String serviceFile(Class<?> kind) {
    return "META-INF/services/" + kind.getName();
  }

  private static ClassLoader loader() throws IOException {
    List<URL> places = new ArrayList<>();
    for (Path path : paths()) {
      URL place = path.toUri().toURL();
      try (var alone = new URLClassLoader(new URL[] {place}, null)) {
        if (KINDS.stream().allMatch(kind -> alone.findResource(serviceFile(kind)) == null)) {
          throw new BadInput(
              path
                  + " is no .java file, and no jar that names its class in "
                  + KINDS.stream().map(Plugins::serviceFile).collect(Collectors.joining(" or ")));
        }
      }
      places.add(place);
    }
    return new URLClassLoader(places.toArray(new URL[0]), Plugins.class.getClassLoader());
  }
}
