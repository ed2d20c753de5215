package chordlab.input;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A user's own code has thrown. */
public final class PluginFault extends BadInput {
  private static final List<String> NOT_THE_USERS = List.of("chordlab.", "it.unimi.");

  private PluginFault(String message) {
    super(message);
  }

  @Override
  public BadInput at(String place) {
    return this;
  }

  /**
   * Runs one method of a user's.
   *
   * @param plugin whose class has the method
   * @param setting that chooses it, as in "store=mine"
   * @param method that is called
   */
  public static <T> T guard(Object plugin, String setting, String method, Supplier<T> body) {
    try {
      return body.get();
    } catch (PluginFault e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      String place = frameOf(e, List.of(plugin)).map(frame -> " at " + placeOf(frame)).orElse("");
      throw new PluginFault(setting + ": " + method + " failed" + place + ": " + e);
    }
  }

  /**
   * Runs chordlab's code, which calls some plug-ins. What they throw, or cause by a wrong call,
   * becomes a fault that names their line.
   *
   * @param plugins each by the setting that chooses it
   */
  public static <T> T guardCalls(Map<String, ?> plugins, Supplier<T> body) {
    try {
      return body.get();
    } catch (BadInput e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      Optional<StackTraceElement> frame = frameOf(e, plugins.values());
      if (plugins.isEmpty() || (frame.isEmpty() && !isFromApi(e))) {
        throw e;
      }
      String setting =
          plugins.keySet().stream()
              .filter(each -> frame.isPresent() && belongsTo(frame.get(), plugins.get(each)))
              .findFirst()
              .orElse(String.join(", ", plugins.keySet()));
      String what = frame.map(at -> methodOf(at) + " failed at " + placeOf(at) + ": ").orElse("");
      throw new PluginFault(setting + ": " + what + describe(original(e)));
    }
  }

  /** The same for code without a result. */
  public static void guardRun(Map<String, ?> plugins, Runnable body) {
    guardCalls(
        plugins,
        () -> {
          body.run();
          return true;
        });
  }

  /** The file and the line of the user's code in which something was thrown. */
  public static Optional<String> placeOf(Throwable thrown) {
    return frameOf(thrown, List.of()).map(PluginFault::placeOf);
  }

  private static String placeOf(StackTraceElement frame) {
    return frame.getFileName() + ", line " + frame.getLineNumber();
  }

  private static String methodOf(StackTraceElement frame) {
    return frame
        .getMethodName()
        .replaceFirst("^lambda\\$(.*)\\$\\d+$", "$1")
        .replaceFirst("^(<init>|new)$", "a constructor");
  }

  /** chordlab's own complaints about a call need no class name. */
  private static String describe(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    boolean isOurs =
        frames.length > 0
            && frames[0].getClassName().startsWith("chordlab.")
            && (thrown instanceof IllegalArgumentException
                || thrown instanceof IllegalStateException);
    return isOurs ? String.valueOf(thrown.getMessage()) : thrown.toString();
  }

  /** An exception from another thread arrives inside one of the same class. */
  private static Throwable original(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return cause != null && cause.getClass() == thrown.getClass() ? cause : thrown;
  }

  private static boolean isFromApi(Throwable thrown) {
    return Stream.of(original(thrown).getStackTrace())
        .limit(1)
        .anyMatch(frame -> frame.getClassName().startsWith("chordlab.api."));
  }

  /** The innermost frame of the user's. Frames beyond chordlab's entry belong to its caller. */
  private static Optional<StackTraceElement> frameOf(Throwable thrown, Collection<?> plugins) {
    Throwable cause = thrown.getCause();
    Optional<StackTraceElement> deeper = cause == null ? Optional.empty() : frameOf(cause, plugins);
    return deeper.or(
        () ->
            Stream.of(thrown.getStackTrace())
                .takeWhile(frame -> !isEntry(frame))
                .filter(
                    frame ->
                        plugins.stream().anyMatch(plugin -> belongsTo(frame, plugin))
                            || (frame.getModuleName() == null
                                && NOT_THE_USERS.stream()
                                    .noneMatch(frame.getClassName()::startsWith)))
                .findFirst());
  }

  private static boolean isEntry(StackTraceElement frame) {
    return frame.getClassName().equals(PluginFault.class.getName())
        || frame.getClassName().equals("chordlab.plugin.Protocols");
  }

  private static boolean belongsTo(StackTraceElement frame, @Nullable Object plugin) {
    return plugin != null
        && (frame.getClassName() + "$").startsWith(plugin.getClass().getName() + "$");
  }
}
