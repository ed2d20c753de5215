package chordlab.explain;

import chordlab.explain.TableGraph.Entry;
import chordlab.explain.TableGraph.Vertex;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes the tables as GEXF or GraphML, which Gephi and NetworkX read. */
final class GraphXml {
  private static final double GAP = 40;

  private final XMLStreamWriter xml;

  private GraphXml(Writer out) throws XMLStreamException {
    xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    xml.writeStartDocument("UTF-8", "1.0");
  }

  static void gexf(TableGraph graph, Writer out) throws XMLStreamException {
    var file = new GraphXml(out);
    file.open(
        "gexf",
        "xmlns",
        "http://www.gexf.net/1.2draft",
        "xmlns:viz",
        "http://www.gexf.net/1.2draft/viz",
        "version",
        "1.2");
    file.open("graph", "defaultedgetype", "directed");
    file.declare("node", "host", "state");
    file.declare("edge", "position", "table");
    file.open("nodes");
    double[][] places = graph.places(GAP);
    for (Vertex vertex : graph.vertices()) {
      double[] place = places[vertex.number()];
      file.open("node", "id", name(vertex), "label", vertex.address());
      file.values("host", vertex.address().host(), "state", vertex.state());
      file.empty("viz:position", "x", Math.round(place[0]), "y", Math.round(place[1]), "z", 0);
      file.close();
    }
    file.close();
    file.open("edges");
    int number = 0;
    for (Entry entry : graph.entries()) {
      file.open(
          "edge",
          "id",
          number++,
          "source",
          name(entry.from()),
          "target",
          name(entry.to()),
          "label",
          entry.kind());
      file.values("position", entry.position(), "table", entry.kind());
      file.close();
    }
    file.end();
  }

  private void declare(String owner, String number, String text) throws XMLStreamException {
    open("attributes", "class", owner);
    empty("attribute", "id", number, "title", number, "type", "integer");
    empty("attribute", "id", text, "title", text, "type", "string");
    close();
  }

  private void values(String number, int value, String text, String word)
      throws XMLStreamException {
    open("attvalues");
    empty("attvalue", "for", number, "value", value);
    empty("attvalue", "for", text, "value", word);
    close();
  }

  static void graphml(TableGraph graph, Writer out) throws XMLStreamException {
    var file = new GraphXml(out);
    file.open("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
    for (String key :
        List.of(
            "node label string",
            "node host int",
            "node state string",
            "node x float",
            "node y float",
            "edge table string",
            "edge position int")) {
      String[] words = key.split(" ", -1);
      file.empty(
          "key", "id", words[1], "for", words[0], "attr.name", words[1], "attr.type", words[2]);
    }
    file.open("graph", "edgedefault", "directed");
    double[][] places = graph.places(GAP);
    for (Vertex vertex : graph.vertices()) {
      double[] place = places[vertex.number()];
      file.open("node", "id", name(vertex));
      file.data(
          "label",
          vertex.address(),
          "host",
          vertex.address().host(),
          "state",
          vertex.state(),
          "x",
          Math.round(place[0]),
          "y",
          Math.round(place[1]));
      file.close();
    }
    for (Entry entry : graph.entries()) {
      file.open("edge", "source", name(entry.from()), "target", name(entry.to()));
      file.data("table", entry.kind(), "position", entry.position());
      file.close();
    }
    file.end();
  }

  private void data(Object... keysAndValues) throws XMLStreamException {
    for (int i = 0; i < keysAndValues.length; i += 2) {
      open("data", "key", keysAndValues[i]);
      xml.writeCharacters(keysAndValues[i + 1].toString());
      close();
    }
  }

  private static String name(Vertex vertex) {
    return "n" + vertex.number();
  }

  private void open(String element, Object... namesAndValues) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < namesAndValues.length; i += 2) {
      xml.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
    }
  }

  private void empty(String element, Object... namesAndValues) throws XMLStreamException {
    open(element, namesAndValues);
    close();
  }

  private void close() throws XMLStreamException {
    xml.writeEndElement();
  }

  private void end() throws XMLStreamException {
    xml.writeEndDocument();
    xml.writeCharacters("\n");
    xml.flush();
  }
}
