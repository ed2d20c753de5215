package chordlab.chart;

import chordlab.history.Call;
import chordlab.history.Checker;
import chordlab.input.BadInput;
import chordlab.results.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The chart of the operations that no order explains: a bar for each, the first on top. */
final class Conflict {
  private static final int MOST_DRAWN = 12;
  private static final List<String> SORTS = List.of("Writes", "Reads", "Never answered");

  private Conflict() {}

  static Chart of(Selection selection) {
    Request request = selection.request;
    Kind.CONFLICT.requireFitting(request);
    if (selection.runs().size() > 1 || selection.isPlain()) {
      throw new BadInput("--kind conflict shows one run; name its folder, such as sweep/runs/1");
    }
    Run run = selection.runs().iterator().next();
    List<Call> all = Checker.judge(run.folder().resolve(Format.OPERATIONS)).conflict();
    if (all.isEmpty()) {
      return Chart.empty(request, List.of("The history has no conflict."));
    }
    List<Call> calls = all.subList(Math.max(0, all.size() - MOST_DRAWN), all.size());
    // Only the order of the moments matters, and they may lie far apart.
    List<Long> moments =
        calls.stream()
            .flatMap(c -> c.isCertain() ? Stream.of(c.start(), c.end()) : Stream.of(c.start()))
            .distinct()
            .sorted()
            .toList();
    List<Chart.Series> series = new ArrayList<>();
    for (String sort : SORTS) {
      List<Chart.Point> points =
          IntStream.range(0, calls.size())
              .filter(i -> sortOf(calls.get(i)).equals(sort))
              .mapToObj(i -> bar(i, calls.get(i), moments))
              .toList();
      if (!points.isEmpty()) {
        series.add(new Chart.Series(sort, SORTS.indexOf(sort), points));
      }
    }
    List<String> names = calls.stream().map(c -> c.describe() + ", client " + c.client()).toList();
    List<String> notes = new ArrayList<>();
    notes.add("The key is " + Call.shown(calls.get(0).key()) + ".");
    if (all.size() > MOST_DRAWN) {
      notes.add(
          "These are the last " + MOST_DRAWN + " of the conflict's " + all.size() + " operations.");
    }
    return new Chart(
        request,
        Kind.CONFLICT,
        new Chart.Across("", names, List.of(), false, Range.OPEN, 0),
        List.of(
            new Chart.Panel(
                "Time (ticks, not to scale)",
                series,
                moments.stream().map(Words::number).toList())),
        new Chart.Captions("", "", "", notes),
        calls.stream().map(Conflict::row).toList(),
        List.of());
  }

  private static String sortOf(Call call) {
    return SORTS.get(!call.isCertain() ? 2 : call.writes() ? 0 : 1);
  }

  private static Chart.Point bar(int place, Call call, List<Long> moments) {
    double end = call.isCertain() ? moments.indexOf(call.end()) : moments.size();
    var span = new Range(moments.indexOf(call.start()), end);
    return new Chart.Point(place, Double.NaN, Range.OPEN, span, Double.NaN, Double.NaN);
  }

  private static Map<String, String> row(Call call) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("operation", Words.inert(call.describe()));
    row.put("client", Words.inert(String.valueOf(call.client())));
    row.put("start", String.valueOf(call.start()));
    row.put("end", call.isCertain() ? String.valueOf(call.end()) : "");
    return row;
  }
}
