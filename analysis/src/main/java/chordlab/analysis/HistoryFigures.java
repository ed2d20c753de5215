package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Request;
import chordlab.chart.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The charts of what the store's clients saw. */
final class HistoryFigures {
  private HistoryFigures() {}

  static List<Figure> of(RunData run) {
    if (run.count("operations") == 0) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            Spread.OPERATION_TIME.name(),
            Spread.OPERATION_TIME.histogram(),
            chart ->
                "%s of the operations were answered, and only those count here. They took %s."
                    .formatted(
                        Words.percent(run.count("operationsOk"), run.count("operations")),
                        TimeFigures.took(chart.sample(), run))));
    if (run.word("linearizable").equals("false")) {
      figures.add(
          new Figure(
              "conflict",
              Request.EMPTY
                  .with(Option.KIND, "conflict")
                  .with(Option.TITLE, "Operations that no order explains"),
              chart ->
                  chart.numbers().stream()
                      .map(call -> call.get("operation") + " (client " + call.get("client") + ")")
                      .collect(
                          Collectors.joining("; ", "The first conflict in the history: ", "."))));
    }
    return figures;
  }
}
