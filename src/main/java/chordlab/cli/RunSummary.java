package chordlab.cli;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Protocol;
import chordlab.history.Hints;
import chordlab.history.Verdict;
import chordlab.input.CsvRow;
import chordlab.input.Numbers;
import chordlab.observe.Count;
import chordlab.observe.Counts;
import chordlab.observe.RingVerdict;
import chordlab.observe.Sample;
import chordlab.param.Warmup;
import chordlab.run.Simulation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The few lines that {@code chordlab run} prints about a finished run. */
final class RunSummary {
  private RunSummary() {}

  static String line(String label, String text) {
    return String.format(Locale.ROOT, "%-11s %s", label, text);
  }

  static List<String> lines(Simulation run) {
    Counts counts = run.measurement().counts(run.observer());
    Sample end = run.latest();
    List<String> lines = new ArrayList<>();
    run.parameters().inputNotes().forEach((label, note) -> lines.add(line(label, note)));
    long warmup = run.parameters().get(Warmup.TICKS);
    if (warmup > 0) {
      add(lines, "Warm-up", "the counts below leave out what started before tick %,d", warmup);
    }
    add(
        lines,
        "Nodes",
        "%,d at the end; %,d joined, %,d left, %,d crashed",
        end.liveNodes(),
        counts.get(Count.JOINS),
        counts.get(Count.LEAVES),
        counts.get(Count.CRASHES));
    if (run.population().joinsRefused() > 0) {
      add(
          lines,
          "",
          "%,d more found no free identifier; raise idBits",
          run.population().joinsRefused());
    }
    add(lines, "Messages", "%,d delivered by tick %,d", counts.get(Count.MESSAGES), run.now());
    addLookups(lines, counts);
    if (counts.operations() > 0) {
      add(
          lines,
          "Operations",
          "%,d: %,d ok, %,d failed, %,d unknown; stale reads: %,d",
          counts.operations(),
          counts.get(Count.OPERATIONS_OK),
          counts.get(Count.OPERATIONS_FAILED),
          counts.get(Count.OPERATIONS_UNKNOWN),
          counts.get(Count.READS_STALE));
    }
    addCutOff(lines, run);
    if (run.plan().hasData()) {
      add(
          lines,
          "Keys",
          "%,d: %,d lost, %,d under-replicated",
          end.keys().stored(),
          end.keys().lost(),
          end.keys().underReplicated());
    }
    addOverlay(lines, run);
    addUsersMeasures(lines, run);
    return lines;
  }

  static String history(CsvRow summary) {
    String verdict = summary.text("linearizable");
    String history =
        line(
            "History",
            "linearizable: %s; reads back in time: %s; lost writes: %s"
                .formatted(verdict, summary.text("readsBackInTime"), summary.text("writesLost")));
    return verdict.equals(Verdict.UNKNOWN.word())
        ? history + System.lineSeparator() + line("Hint", Hints.FOR_UNKNOWN)
        : history;
  }

  private static void addCutOff(List<String> lines, Simulation run) {
    long cutOff = run.observer().counts().get(Count.CUT_OFF);
    if (cutOff > 0) {
      add(
          lines,
          "Cut off",
          "%,d still in flight %,d ticks after the end, counted as unanswered; raise drainTicks to wait longer",
          cutOff,
          run.plan().drainTicks());
      if (isUsersOverlay(run)) {
        lines.add(line("", "if that does not help, the overlay's lookup never calls its action"));
      }
    }
  }

  private static void addLookups(List<String> lines, Counts counts) {
    if (counts.lookups() > 0) {
      add(
          lines,
          "Lookups",
          "%,d: %,d correct (%s%%), %,d wrong, %,d failed, %,d abandoned",
          counts.lookups(),
          counts.get(Count.LOOKUPS_CORRECT),
          BigDecimal.valueOf(100 * counts.get(Count.LOOKUPS_CORRECT))
              .divide(BigDecimal.valueOf(counts.lookups()), 2, RoundingMode.DOWN),
          counts.get(Count.LOOKUPS_WRONG),
          counts.get(Count.LOOKUPS_FAILED),
          counts.get(Count.LOOKUPS_ABANDONED));
    }
    if (counts.answered() > 0) {
      double answered = (double) counts.answered();
      add(
          lines,
          "Path",
          "%.2f hops and %.2f timeouts on average",
          (double) counts.get(Count.HOPS) / answered,
          (double) counts.get(Count.TIMEOUTS) / answered);
    }
  }

  private static void addOverlay(List<String> lines, Simulation run) {
    boolean ideal = run.latest().ringIdeal();
    if (run.protocols().isRing()) {
      add(lines, "Ring", "%s at the end; %s", ideal ? "ideal" : "not ideal", verdict(run));
    } else {
      add(
          lines,
          "Overlay",
          "its tables name %s at the end; %s",
          ideal ? "only members" : "a node that is no member",
          verdict(run));
    }
    if (isUsersOverlay(run)) {
      run.observer().flaw().ifPresent(flaw -> lines.add(line("", "for example, " + flaw)));
      run.observer()
          .wronglyClosed()
          .ifPresent(
              node ->
                  add(
                      lines,
                      "",
                      "node %s marks its list as closed, although it lacks a member",
                      node));
      if (run.population().nodesJoining() > 0) {
        add(
            lines,
            "",
            "%,d nodes are still joining: they have not called context.joined()",
            run.population().nodesJoining());
      }
    }
  }

  private static boolean isUsersOverlay(Simulation run) {
    return run.protocols().ofUser().containsValue(run.protocols().overlay());
  }

  private static void addUsersMeasures(List<String> lines, Simulation run) {
    for (Protocol<?> protocol : run.protocols().ofUser().values()) {
      for (Measure measure : protocol.measures()) {
        double value = run.measurement().valueOf(measure, run.observer());
        add(
            lines,
            "Measure",
            "%s: %s",
            measure.name(),
            Double.isFinite(value)
                ? Numbers.format(new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue())
                : "no value was recorded");
      }
    }
  }

  private static String verdict(Simulation run) {
    RingVerdict verdict = run.observer().verdict();
    return switch (verdict.kind()) {
      case UNCHECKED -> "no audit checks this overlay";
      case OK ->
          run.protocols().overlay().name().equals("chord")
              ? "Zave's assumptions and ring properties held"
              : "no monitor found a violation";
      case ASSUMPTION_BROKEN -> "an assumption was broken: " + verdict.finding();
      case ORIGINAL_BROKEN -> "the original protocol broke the ring: " + verdict.finding();
      case PROTOCOL_WRONG -> "THE PROTOCOL IS WRONG: " + verdict.finding();
    };
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static void add(List<String> lines, String label, String format, Object... values) {
    lines.add(line(label, String.format(Locale.ROOT, format, values)));
  }
}
