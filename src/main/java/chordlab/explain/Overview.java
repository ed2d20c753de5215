package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.input.BadInput;
import chordlab.input.Spelling;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.results.Format;
import chordlab.results.LookupCause;
import chordlab.run.Simulation;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the lookups and operations of a run that went wrong, with their rows and causes. */
public final class Overview implements Watcher {
  /** The lookups or the operations. */
  private static final class Section {
    final String noun;
    final Map<String, Long> counts = new TreeMap<>();
    final Map<String, String> descriptions = new TreeMap<>();
    final Map<Long, Map<String, String>> cells = new LinkedHashMap<>();
    final List<List<String>> listed = new ArrayList<>();
    long rows;
    long bad;

    /** Those of them that have the cause that was asked for. */
    long matching;

    Section(String noun) {
      this.noun = noun;
    }

    void count(Enum<?> cause, String description) {
      bad++;
      counts.merge(Words.of(cause), 1L, Long::sum);
      descriptions.put(Words.of(cause), description);
    }

    void list(Map<String, String> stored, Object... row) {
      cells.put(rows, stored);
      listed.add(Stream.concat(Stream.of(rows), Stream.of(row)).map(String::valueOf).toList());
    }

    List<String> lines(String... header) {
      List<String> lines =
          new ArrayList<>(List.of("%s of %s went wrong.".formatted(bad, Words.count(rows, noun))));
      if (bad > 0) {
        lines.add("");
        lines.addAll(
            table(
                counts.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .map(
                        cause ->
                            List.of(
                                String.valueOf(cause.getValue()),
                                cause.getKey(),
                                descriptions.getOrDefault(cause.getKey(), "")))
                    .toList()));
      }
      if (matching > 0) {
        lines.add("");
        lines.addAll(table(Stream.concat(Stream.of(List.of(header)), listed.stream()).toList()));
        if (matching > listed.size()) {
          lines.add(
              "  ... and "
                  + (matching - listed.size())
                  + " more; --limit "
                  + matching
                  + " lists them all.");
        }
        lines.addAll(
            List.of(
                "",
                "Add --"
                    + noun
                    + " "
                    + listed.get(0).get(0)
                    + " to see the path and the cause of the first."));
      }
      return lines;
    }
  }

  private final Simulation run;
  private final int limit;

  /** The only cause that is listed; empty for all. */
  private final String wanted;

  private final Section lookups = new Section("lookup");
  private final Section operations = new Section("operation");
  private final Map<Operation, Address> servers = new LinkedHashMap<>();

  /** The operations that the observer has not graded, and whose clients have not ended them. */
  private final Set<Operation> open = new LinkedHashSet<>();

  private Overview(Simulation run, int limit, String wanted) {
    this.wanted = wanted;
    this.run = run;
    this.limit = limit;
  }

  /** Checks a run, counts the causes, and lists up to so many rows of each table. */
  public static List<String> of(FinishedRun finished, int limit, @Nullable String cause) {
    List<String> causes =
        Stream.<Enum<?>>concat(Stream.of(LookupCause.values()), Stream.of(OperationCause.values()))
            .map(Words::of)
            .distinct()
            .toList();
    String wanted = cause == null ? "" : Spelling.choose("cause", cause, causes);
    Overview seen = finished.check(run -> new Overview(run, limit, wanted));
    finished.requireRows(Format.LOOKUPS, seen.lookups.cells);
    finished.requireRows(Format.OPERATIONS, seen.operations.cells);
    List<String> lines =
        seen.lookups.lines(
            "row", "start", "end", "origin", "key", "answer", "owner", "outcome", "cause");
    if (seen.operations.rows > 0) {
      lines.add("");
      lines.addAll(
          seen.operations.lines("row", "start", "end", "client", "op", "key", "outcome", "cause"));
    }
    if (!seen.run.parameters().text("warmupTicks").equals("0")) {
      lines.addAll(List.of("", "These counts include the warm-up, which the summary leaves out."));
    }
    return lines;
  }

  private boolean lists(Section section, Enum<?> cause) {
    return (wanted.isEmpty() || wanted.equals(Words.of(cause))) && ++section.matching <= limit;
  }

  private static List<String> table(List<List<String>> rows) {
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                column ->
                    "  %-"
                        + rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(1)
                        + "s")
            .collect(Collectors.joining());
    return rows.stream().map(row -> format.formatted(row.toArray()).stripTrailing()).toList();
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof Operation.Began began) {
      open.add(began.operation());
    } else if (notice instanceof Operation.Ended ended) {
      open.remove(ended.operation());
    } else if (notice instanceof Operation.Sent sent && open.contains(sent.operation())) {
      servers.put(sent.operation(), sent.to());
    }
  }

  @Override
  public void lookup(LookupRecord lookup) {
    lookups.rows++;
    if (lookup.diagnosis() != null) {
      LookupCause cause = lookup.diagnosis().cause();
      lookups.count(cause, cause.description());
      if (lists(lookups, cause)) {
        NodeNotice.Asked asked = lookup.asked();
        String named =
            lookup.answer() == null ? "-" : Objects.toString(lookup.answer().owner(), "-");
        lookups.list(
            RowSearch.cells(lookup),
            asked.start(),
            lookup.end(),
            asked.origin(),
            Words.id(asked.key()),
            named,
            lookup.owner(),
            Words.of(lookup.outcome()),
            Words.of(cause));
      }
    }
  }

  @Override
  public void operation(OperationRecord ended) {
    operations.rows++;
    Operation asked = ended.operation();
    Address server = servers.remove(asked);
    boolean isCutOff = open.remove(asked);
    if (OperationCause.isNeeded(ended)) {
      OperationCause cause = OperationCause.of(run, ended, server, isCutOff);
      operations.count(cause, cause.description());
      if (lists(operations, cause)) {
        operations.list(
            RowSearch.cells(ended),
            asked.start(),
            ended.end(),
            asked.client(),
            Words.of(asked.kind()),
            BadInput.quote(asked.key().name()),
            ended.stale() ? "stale" : Words.of(ended.outcome()),
            Words.of(cause));
      }
    }
  }
}
