package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.node.NodeNotice;
import chordlab.node.ProtocolStack;
import chordlab.run.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of one lookup or operation, in sentences. */
final class Timeline {
  private static final int MOST_STEPS = 400;

  private final Simulation run;
  private final Lives lives;
  private final List<String> lines = new ArrayList<>();

  /** A message is seen as it leaves, but the hop that it serves only at the end of the tick. */
  private final List<String> messages = new ArrayList<>();

  private long steps;

  Timeline(Simulation run, Lives lives) {
    this.run = run;
    this.lives = lives;
  }

  static String line(long tick, String text) {
    return String.format(Locale.ROOT, "  tick %-6d %s", tick, text);
  }

  void add(String sentence) {
    if (++steps <= MOST_STEPS) {
      lines.add(line(run.now(), Words.printable(sentence)));
    }
  }

  /** Adds a sentence about a message that is being sent. */
  void addMessage(String sentence) {
    messages.add(sentence);
  }

  /** Puts the messages of this tick after its hops. */
  void flush() {
    messages.forEach(this::add);
    messages.clear();
  }

  /** Adds what a node has in its tables, below the last step. */
  void addTables(@Nullable ProtocolStack node) {
    if (node != null && steps <= MOST_STEPS) {
      Words.tables(node)
          .forEach(
              (kind, nodes) ->
                  lines.add(" ".repeat(16) + kind + ": " + Words.nodes(nodes, run.router())));
    }
  }

  void add(NodeNotice.Hop hop) {
    ProtocolStack node = run.observer().ring().member(hop.from());
    add(
        node == null
            ? "Node " + hop.from() + " picks " + hop.to() + "."
            : node.overlay().explainHop(hop.lookup().key(), hop.to()));
    addTables(node);
  }

  void add(NodeNotice.Avoided avoided) {
    Address node = avoided.node();
    add(
        "Node "
            + node
            + " stays silent, and is taken for dead. It "
            + (run.router().isUp(node) ? "is alive" : lives.departure(node))
            + ".");
  }

  List<String> lines() {
    return steps <= MOST_STEPS
        ? lines
        : Stream.concat(
                lines.stream(),
                Stream.of("  ... and " + Words.count(steps - MOST_STEPS, "more step")))
            .toList();
  }
}
