package chordlab.repast;

import chordlab.input.BadInput;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import repast.simphony.context.Context;
import repast.simphony.dataLoader.ContextBuilder;
import repast.simphony.scenario.Scenario;

/** Finds and calls the context builders that a user has put into the package {@code agents}. */
final class OwnAgents {
  private static final String PACKAGE = "agents";

  private OwnAgents() {}

  /** A new one of each, in the order of their names. */
  @SuppressWarnings("unchecked") // The context holds objects of any class.
  static List<ContextBuilder<Object>> builders(Scenario scenario) {
    List<ContextBuilder<Object>> builders = new ArrayList<>();
    for (Class<?> type :
        scenario.getContext().getAgentClasses(false).stream()
            .filter(type -> type.getPackageName().equals(PACKAGE))
            .filter(ContextBuilder.class::isAssignableFrom)
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .sorted(Comparator.comparing(Class::getName))
            .toList()) {
      try {
        builders.add((ContextBuilder<Object>) type.getConstructor().newInstance());
      } catch (ReflectiveOperationException e) {
        throw e.getCause() == null
            ? new BadInput(type.getName() + " must be public, with a constructor without arguments")
            : faultOf(e.getCause());
      }
    }
    return builders;
  }

  static void build(List<ContextBuilder<Object>> builders, Context<Object> context) {
    try {
      builders.forEach(builder -> builder.build(context));
    } catch (RuntimeException e) {
      throw faultOf(e);
    }
  }

  /** What an agent threw, among the exceptions in which Repast has wrapped it. */
  static Optional<BadInput> faultIn(Throwable thrown) {
    return ExceptionUtils.getThrowableList(thrown).stream()
        .filter(cause -> placeOf(cause).isPresent())
        .findFirst()
        .map(cause -> new BadInput(cause.toString()).at(placeOf(cause).orElseThrow()));
  }

  private static Optional<String> placeOf(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        // Repast calls an agent through a generated class in its package, which has no lines.
        .filter(
            frame -> frame.getClassName().startsWith(PACKAGE + ".") && frame.getLineNumber() > 0)
        .map(frame -> frame.getFileName() + ", line " + frame.getLineNumber())
        .findFirst();
  }

  private static BadInput faultOf(Throwable thrown) {
    return new BadInput(Objects.requireNonNullElse(thrown.getMessage(), thrown.toString()))
        .at(placeOf(thrown).orElse(""));
  }
}
