package chordlab.analysis;

import chordlab.chart.Words;
import java.util.ArrayList;
import java.util.List;

/** The charts of what became of the stored data. */
final class DataFigures {
  private DataFigures() {}

  static List<Figure> of(RunData run) {
    List<Figure> figures = new ArrayList<>();
    if (run.count("keysStored") + run.count("operations") > 0) {
      figures.add(durability(run));
    }
    if (run.count("operations") > 0) {
      figures.add(operations(run));
    }
    return figures;
  }

  private static Figure durability(RunData run) {
    long under = run.peak("keysUnderReplicated");
    String keys = Words.count(run.count("keysStored"), "key");
    return new Figure(
        "keys-over-time",
        run.againstChurn(
            "Lost and under-replicated keys",
            "Keys affected (keys)",
            "max",
            "Under-replicated=keysUnderReplicated,Lost=keysLost"),
        under + run.peak("keysLost") == 0
            ? "At no sample was any of the " + keys + " lost or short of copies."
            : "Of %s, up to %s were short of copies at one time; the run ended with %s short and %s lost."
                .formatted(
                    keys,
                    Words.number(under),
                    Words.number(run.count("keysUnderReplicated")),
                    Words.number(run.count("keysLost"))));
  }

  private static Figure operations(RunData run) {
    return new Figure(
        "operations-over-time",
        run.againstChurn(
            "Operations",
            "Operations ended (per tick)",
            "rate",
            "Done=operationsOk,Stale reads=readsStale,Failed or unknown=operationsFailed+operationsUnknown"),
        "Of %s, %s were done, and %s missed a write that had been acknowledged."
            .formatted(
                Words.count(run.count("operations"), "operation"),
                Words.percent(run.count("operationsOk"), run.count("operations")),
                Words.count(run.count("readsStale"), "read")));
  }
}
