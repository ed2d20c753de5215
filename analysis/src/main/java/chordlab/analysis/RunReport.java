package chordlab.analysis;

import chordlab.chart.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The report of one run. */
record RunReport(RunData run) implements Report.Content {
  @Override
  public String title() {
    return "chordlab report";
  }

  @Override
  public String identity() {
    return run.word("fingerprint") + "-" + Integer.toHexString(run.folder.parameters().hashCode());
  }

  @Override
  public void compose(Publication publication) throws IOException {
    Map<String, List<Figure>> sections = new LinkedHashMap<>();
    sections.put(
        run.isRing() ? "Lookups and the ring" : "Lookups and members", LookupFigures.of(run));
    sections.put("Why lookups went wrong", CauseFigures.of(run));
    sections.put("Lookup time", TimeFigures.of(run));
    sections.put("Load balance", LoadFigures.load(run));
    sections.put("Routing tables", LoadFigures.tables(run));
    sections.put("Fingers and consistency over time", DeepFigures.of(run));
    sections.put("Messages", MessageFigures.of(run));
    sections.put("Stored data", DataFigures.of(run));
    sections.put("What clients saw", HistoryFigures.of(run));
    sections.put(ProtocolSection.TITLE, ProtocolFigures.of(run));
    run.charts.prepare(
        Stream.concat(
                sections.values().stream().flatMap(List::stream).map(Figure::request),
                Overview.spreads(run).stream().map(Spread::histogram))
            .toList());
    Page page = publication.page;
    page.element("pre", run.folder.command());
    run.folder.inputNotes().forEach(note -> page.element("p", note + "."));
    page.terms("headlines", Overview.headlines(run));
    page.element("p", Overview.verdict(run));
    if (run.summary.warmup() > 0) {
      page.element(
          "p",
          "The warm-up of %s ticks is left out, except in the charts over time and those of nodes, hosts and messages."
              .formatted(Words.axis(run.summary.warmup())));
    }
    for (Map.Entry<String, List<Figure>> section : sections.entrySet()) {
      publication.section(section.getKey(), section.getValue(), run.charts);
    }
    page.element("h2", "Percentiles");
    page.table(Overview.percentiles(run));
    page.element("h2", "Parameters");
    page.terms("parameters", UsedParameters.of(run.folder.parameters(), run.runs));
    page.element(
        "p",
        "The command at the top repeats this run, with the fingerprint "
            + run.word("fingerprint")
            + ".");
  }
}
