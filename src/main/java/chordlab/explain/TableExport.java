package chordlab.explain;

import chordlab.api.protocol.Edge;
import chordlab.explain.TableGraph.Entry;
import chordlab.explain.TableGraph.Vertex;
import chordlab.input.BadInput;
import chordlab.results.CsvTable;
import chordlab.results.CsvTable.Column;
import chordlab.results.Format;
import chordlab.results.Staging;
import chordlab.run.Simulation;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Writes the tables of all members at one tick to a file, whose ending decides the form. */
public final class TableExport implements Watcher {
  private static final List<String> ENDINGS = List.of(".csv", ".dot", ".gv", ".gexf", ".graphml");

  private static final List<Column<Entry>> COLUMNS =
      List.of(
          new Column<>("node", entry -> entry.from().address()),
          new Column<>("host", entry -> entry.from().address().host()),
          new Column<>("table", entry -> CsvTable.inert(entry.kind())),
          new Column<>("position", Entry::position),
          new Column<>("entry", entry -> entry.to().address()),
          new Column<>("entryState", entry -> entry.to().state()));

  private final Simulation run;
  private final long tick;
  private @Nullable TableGraph graph;

  private TableExport(Simulation run, long tick) {
    this.run = run;
    this.tick = tick;
  }

  /** Checks a run, writes the file whole or not at all, and says what it holds. */
  public static String write(FinishedRun finished, long tick, Path file) throws IOException {
    finished.requireTick("--tables", tick);
    String name = String.valueOf(file.getFileName());
    String ending =
        ENDINGS.stream()
            .filter(name.toLowerCase(Locale.ROOT)::endsWith)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "--out "
                            + file
                            + ": end the name with one of "
                            + String.join(", ", ENDINGS)));
    if (Files.isDirectory(file)) {
      throw new BadInput("--out " + file + " is a folder; name a file");
    }
    if (Format.isOfARun(name) && Files.exists(file.resolveSibling(Format.PROPERTIES))) {
      throw new BadInput("--out " + file + " is a table of a run; choose another name");
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    Staging.requireWritable(folder);
    TableGraph graph =
        Objects.requireNonNull(finished.check(run -> new TableExport(run, tick)).graph);
    try (Staging staging = Staging.in(folder)) {
      try (OutputStream out = staging.create(name)) {
        write(graph, ending, out);
      }
      staging.publish(List.of(name));
    }
    long members =
        graph.vertices().stream().filter(vertex -> vertex.state().equals("member")).count();
    return "%s holds the tables of %s at tick %s."
        .formatted(file, Words.count(members, "member"), tick);
  }

  private static void write(TableGraph graph, String ending, OutputStream out) throws IOException {
    if (ending.equals(".csv")) {
      try (var table = new CsvTable<>(out, COLUMNS)) {
        graph.entries().forEach(table::add);
      }
      return;
    }
    try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
      switch (ending) {
        case ".gexf" -> GraphXml.gexf(graph, text);
        case ".graphml" -> GraphXml.graphml(graph, text);
        default -> dot(graph, text);
      }
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The places are fixed, since none of Graphviz's layouts keeps a ring in its order. */
  private static void dot(TableGraph graph, Writer out) throws IOException {
    int letters =
        graph.vertices().stream()
            .mapToInt(vertex -> vertex.address().toString().length())
            .max()
            .orElse(1);
    double[][] places = graph.places(0.8 + 0.12 * letters);
    out.write(
        "digraph tables {\n  layout=neato; outputorder=edgesfirst; size=\"40,40\"; fontname=Helvetica;\n");
    out.write(
        "  label=\"Tables at tick "
            + graph.tick()
            + "\\nblack: first successor, grey: other successors, dashed: predecessor"
            + "\\nblue: fingers and other entries, red: no member\";\n");
    out.write(
        "  node [fontname=Helvetica, style=filled, fillcolor=white, width=0.5];\n  edge [arrowsize=0.6];\n");
    for (Vertex vertex : graph.vertices()) {
      double[] place = places[vertex.number()];
      out.write(
          String.format(
                  Locale.ROOT,
                  "  n%d [label=\"%s\", host=%d, state=%s, pos=\"%.2f,%.2f!\"%s];",
                  vertex.number(),
                  vertex.address(),
                  vertex.address().host(),
                  vertex.state(),
                  place[0],
                  place[1],
                  vertex.state().equals("member") ? "" : ", color=red, fontcolor=red")
              + "\n");
    }
    for (Entry entry : graph.entries()) {
      String kind = entry.kind().replace("\\", "\\\\").replace("\"", "\\\"");
      out.write(
          "  n%s -> n%s [table=\"%s\", position=%s, %s];"
                  .formatted(
                      entry.from().number(),
                      entry.to().number(),
                      kind,
                      entry.position(),
                      style(entry))
              + "\n");
    }
    out.write("}\n");
  }

  private static String style(Entry entry) {
    return switch (entry.kind()) {
      case Edge.SUCCESSOR -> entry.position() == 1 ? "penwidth=2" : "color=grey70";
      case Edge.PREDECESSOR -> "style=dashed";
      default -> "color=steelblue";
    };
  }

  @Override
  public long nextStop() {
    return tick;
  }

  @Override
  public void afterTick() {
    if (run.now() == tick) {
      graph = TableGraph.of(run);
    }
  }
}
