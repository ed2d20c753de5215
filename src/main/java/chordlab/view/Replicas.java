package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Role;
import chordlab.node.ProtocolStack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the data is at one moment: the groups of replicas, and the holders of one key. */
final class Replicas {
  private final Map<Address, Role> roles = new LinkedHashMap<>();
  private final Map<Long, Integer> numbers = new LinkedHashMap<>();
  private final Map<Long, Address> leaders = new LinkedHashMap<>();
  private final Map<Address, String> values = new LinkedHashMap<>();

  /** With the holders of the key that has a name, if one is given. */
  Replicas(List<ProtocolStack> members, @Nullable String key) {
    for (ProtocolStack node : members.stream().filter(ProtocolStack::hasStore).toList()) {
      Role role = node.store().role();
      if (role != null) {
        roles.put(node.self(), role);
        numbers.putIfAbsent(role.group(), numbers.size());
        if (role.leads()) {
          leaders.putIfAbsent(role.group(), node.self());
        }
      }
      if (key != null) {
        node.store()
            .forEachCopy(
                copy -> {
                  if (copy.value() != null && copy.key().name().equals(key)) {
                    values.put(node.self(), copy.value());
                  }
                });
      }
    }
  }

  /** The number of a node's group, or -1. */
  int groupOf(Address node) {
    Role role = roles.get(node);
    return role == null ? -1 : numbers.getOrDefault(role.group(), -1);
  }

  boolean leads(Address node) {
    Role role = roles.get(node);
    return role != null && role.leads();
  }

  /** The members that hold the key, each with its value. */
  Map<Address, String> holders() {
    return values;
  }

  List<Scene.Arrow> arrows() {
    boolean isChain = roles.values().stream().anyMatch(role -> role.next() != null);
    List<Scene.Arrow> arrows = new ArrayList<>();
    roles.forEach(
        (node, role) -> {
          Address to = isChain ? role.next() : leaders.get(role.group());
          if (to != null) {
            arrows.add(new Scene.Arrow(Scene.Layer.GROUPS, node, to, Ink.GROUP));
          }
        });
    return arrows;
  }
}
