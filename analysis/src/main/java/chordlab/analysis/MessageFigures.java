package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Table;
import chordlab.chart.Words;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The chart of which messages were delivered, and why. */
final class MessageFigures {
  private MessageFigures() {}

  static List<Figure> of(RunData run) {
    Map<String, Long> byType = new TreeMap<>();
    Map<String, Long> byPurpose = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Table.MESSAGES.read(
        run.summary,
        row -> {
          byType.merge(row.text("type"), (long) row.number("delivered"), Long::sum);
          byPurpose.merge(row.text("purpose"), (long) row.number("delivered"), Long::sum);
        });
    long all = byType.values().stream().mapToLong(Long::longValue).sum();
    if (all == 0) {
      return List.of();
    }
    Map.Entry<String, Long> commonest =
        Collections.max(byType.entrySet(), Map.Entry.comparingByValue());
    long traffic = byPurpose.getOrDefault("lookup", 0L) + byPurpose.getOrDefault("operation", 0L);
    long extensions = byPurpose.getOrDefault("extension", 0L);
    return List.of(
        new Figure(
            "messages-by-type",
            Figure.of("messages", "Messages by type and purpose")
                .with(Option.KIND, "bar")
                .with(Option.X, "type")
                .with(Option.Y, "sum(delivered)")
                .with(Option.SERIES, "purpose")
                .with(Option.WHERE, "delivered>0")
                .with(Option.STACK, "")
                .with(Option.X_LABEL, "Message type")
                .with(Option.Y_LABEL, "Delivered (messages)"),
            "Of %s delivered, %s served the traffic%s and the rest maintenance; the commonest was %s, with %s."
                .formatted(
                    Words.count(all, "message"),
                    Words.percent(traffic, all),
                    extensions == 0 ? "" : ", " + Words.percent(extensions, all) + " extensions",
                    commonest.getKey(),
                    Words.percent(commonest.getValue(), all))));
  }
}
