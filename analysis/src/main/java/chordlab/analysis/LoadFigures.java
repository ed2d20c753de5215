package chordlab.analysis;

import chordlab.chart.Option;
import chordlab.chart.Sample;
import chordlab.chart.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The charts of how keys, requests, messages and links spread over the members at the end. */
final class LoadFigures {
  private LoadFigures() {}

  static List<Figure> load(RunData run) {
    List<Figure> figures = new ArrayList<>();
    figures.add(
        figure(
            Spread.KEYS,
            keys ->
                "A host owns %s keys on average and the fullest %s, while %s of hosts own none. That is by the %s; of the store's copies, the fullest holds %s."
                    .formatted(
                        Words.decimal(keys.mean()),
                        peak(keys),
                        Words.percent(keys.count(0), keys.size()),
                        run.isRing() ? "ring" : "overlay",
                        peak(run.charts.get(Spread.COPIES.histogram()).sample()))));
    if (Spread.REQUESTS.isIn(run.runs) && run.count("operations") > 0) {
      figures.add(
          figure(
              Spread.REQUESTS,
              requests ->
                  "A host received %s requests on average and the busiest %s. Hot keys show here, and not in the number of keys."
                      .formatted(Words.decimal(requests.mean()), peak(requests))));
    }
    figures.add(
        figure(
            Spread.MESSAGES,
            messages ->
                "A node received %s messages on average and the busiest %s%s."
                    .formatted(
                        Words.decimal(messages.mean()),
                        peak(messages),
                        run.count("joins") > 0 ? "; nodes that joined late had less time" : "")));
    return figures;
  }

  static List<Figure> tables(RunData run) {
    Figure links =
        figure(
            Spread.LINKS,
            sample ->
                "A node is %s of %s members on average, and the best known of %s."
                    .formatted(
                        run.hasFingers() ? "a finger" : "in the tables",
                        Words.decimal(sample.mean()),
                        peak(sample)));
    if (!run.hasFingers()) {
      return List.of(links);
    }
    String log =
        Words.decimal(Math.log((double) Math.max(1, run.count("liveNodes"))) / Math.log(2));
    return List.of(
        new Figure(
            Spread.FINGERS.name(),
            Spread.FINGERS.histogram().with(Option.MARK, "log2 N, " + log + "=" + log),
            chart ->
                "A finger table names %s different nodes on average, where log2 N is %s."
                    .formatted(Words.decimal(chart.sample().mean()), log)),
        links);
  }

  private static Figure figure(Spread spread, Function<Sample, String> sentence) {
    return new Figure(spread.name(), spread.histogram(), chart -> sentence.apply(chart.sample()));
  }

  private static String peak(Sample sample) {
    String max = Words.brief(sample.max());
    return sample.max() == 0
        ? max
        : max + " (" + Words.decimal(sample.max() / sample.mean()) + " times the mean)";
  }
}
