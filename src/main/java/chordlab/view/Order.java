package chordlab.view;

import chordlab.input.Numbers;
import chordlab.input.Spelling;
import chordlab.param.Action;
import chordlab.run.Simulation;
import chordlab.sim.RandomStream;
import java.util.List;
import java.util.OptionalLong;

/**
 * What a user asks for, before the blanks are filled.
 *
 * @param kind what to do
 * @param node to which node, or with which
 * @param key for a lookup, a put or a get; it may be empty
 * @param value for a put; it may be empty
 */
record Order(Action.Kind kind, OptionalLong node, String key, String value) {
  static Order parse(Action.Kind kind, String node, String key, String value) {
    if (kind == Action.Kind.LOOKUP && Spelling.trim(key).matches("\\d+")) {
      identifier(key);
    }
    return new Order(kind, identifier(node), Spelling.trim(key), Spelling.trim(value));
  }

  static OptionalLong identifier(String text) {
    return Spelling.trim(text).isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(Numbers.identifier(text));
  }

  /** The name of a stored key: the one that was typed, or else a random one of the run's. */
  static String keyName(String typed, Simulation run, RandomStream random) {
    return typed.isEmpty()
        ? run.keyNames().key(random.nextInt(run.plan().workload().keys())).name()
        : typed;
  }

  /** The action, with a random choice for each blank. */
  Action resolve(Simulation run, RandomStream random) {
    return new Action(run.now() + 1, kind, words(run, random));
  }

  private List<String> words(Simulation run, RandomStream random) {
    if (kind == Action.Kind.JOIN) {
      return node.stream().mapToObj(Long::toUnsignedString).toList();
    }
    String member =
        Long.toUnsignedString(node.orElseGet(() -> run.population().anyMember(random).self().id()));
    return switch (kind) {
      case LOOKUP -> List.of(place(run, random), member);
      case GET -> List.of(keyName(key, run, random), member);
      case PUT ->
          List.of(
              keyName(key, run, random), value.isEmpty() ? "t" + (run.now() + 1) : value, member);
      default -> List.of(member);
    };
  }

  /** A key made of digits is an identifier; any other is hashed. */
  private String place(Simulation run, RandomStream random) {
    if (key.matches("\\d+")) {
      return key;
    }
    return Long.toUnsignedString(
        key.isEmpty() ? run.plan().ids().wrap(random.nextLong()) : run.keyNames().idOf(key));
  }
}
