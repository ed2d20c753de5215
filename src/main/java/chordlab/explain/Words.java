package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Edge;
import chordlab.input.BadInput;
import chordlab.node.ProtocolStack;
import chordlab.sim.Router;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;

/** The small pieces of text that explanations share. */
final class Words {
  private Words() {}

  /** A constant as the tables spell it. */
  static String of(Enum<?> constant) {
    return CaseUtils.toCamelCase(constant.name(), false, '_');
  }

  static String id(long identifier) {
    return Long.toUnsignedString(identifier);
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  static String value(@Nullable String value) {
    return value == null ? "nothing" : BadInput.quote(value);
  }

  /** A user's text, without what would steer a terminal or break a line. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
  }

  /** The nodes in a node's tables, by the kind of entry. */
  static Map<String, List<Address>> tables(ProtocolStack node) {
    return node.overlay().edges().stream()
        .collect(
            Collectors.groupingBy(
                edge -> printable(edge.kind()),
                LinkedHashMap::new,
                Collectors.mapping(Edge::to, Collectors.toList())));
  }

  /** Some nodes, with a mark on those that are no longer alive. */
  static String nodes(List<Address> nodes, Router router) {
    return nodes.isEmpty()
        ? "none"
        : nodes.stream()
            .map(node -> node + (router.isUp(node) ? "" : " (dead)"))
            .collect(Collectors.joining(", "));
  }
}
