package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.OverlayNode;
import chordlab.input.Numbers;
import chordlab.node.ProtocolStack;
import chordlab.run.Simulation;
import chordlab.sim.MessageCount;
import chordlab.sim.Router;
import chordlab.traffic.Rate;
import chordlab.traffic.TrafficGenerator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of an agent's state that read best as a table. The first row is the header. */
final class ProbeTables {
  private ProbeTables() {}

  static List<List<String>> of(Object agent, Simulation run) {
    if (agent instanceof OverlayNode node && node.context instanceof ProtocolStack stack) {
      return stack.ring().fingers().isEmpty() ? entries(stack, run) : fingers(stack, run);
    }
    if (agent instanceof Router router) {
      return messages(router);
    }
    return agent instanceof TrafficGenerator traffic ? rates(traffic) : List.of();
  }

  /** As in the Chord paper, finger i is the first node at least 2^(i-1) after this one. */
  private static List<List<String>> fingers(ProtocolStack node, Simulation run) {
    IdSpace ids = node.ids();
    long self = node.self().id();
    List<List<String>> rows = table("Finger", "Start", "Node", "Should be");
    for (int slot = 0; slot < ids.bits(); slot++) {
      long start = ids.fingerStart(self, slot);
      Address held =
          node.ring().fingers().stream()
              .filter(finger -> ids.upTo(self, start, finger.id()))
              .findFirst()
              .orElse(node.self());
      Address truth = run.observer().ring().owner(start).self();
      rows.add(row(slot + 1, Long.toUnsignedString(start), held, held == truth ? "" : truth));
    }
    return rows;
  }

  private static List<List<String>> entries(ProtocolStack node, Simulation run) {
    List<List<String>> rows = table("Entry", "Node", "State");
    node.overlay()
        .edges()
        .forEach(
            edge ->
                rows.add(row(edge.kind(), edge.to(), run.router().isUp(edge.to()) ? "" : "gone")));
    return rows;
  }

  private static List<List<String>> messages(Router router) {
    List<List<String>> rows = table("Message", "Purpose", "In flight", "Sent");
    router.counts().stream()
        .sorted(Comparator.comparingLong(MessageCount::inFlight).reversed())
        .forEach(
            count ->
                rows.add(
                    row(
                        count.type(),
                        count.purpose().name().toLowerCase(Locale.ROOT),
                        count.inFlight(),
                        count.sent())));
    return rows;
  }

  private static List<List<String>> rates(TrafficGenerator traffic) {
    List<List<String>> rows = table("Parameter", "Per tick", "Events so far");
    for (Rate rate : Rate.values()) {
      rows.add(row(rate.parameter(), Numbers.format(traffic.rate(rate)), traffic.injected(rate)));
    }
    return rows;
  }

  private static List<List<String>> table(String... header) {
    return new ArrayList<>(List.of(List.of(header)));
  }

  private static List<String> row(Object... cells) {
    return Stream.of(cells).map(String::valueOf).toList();
  }
}
