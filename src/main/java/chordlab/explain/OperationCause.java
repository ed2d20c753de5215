package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Outcome;
import chordlab.node.Operation;
import chordlab.node.ProtocolStack;
import chordlab.observe.OperationRecord;
import chordlab.observe.TrueRing;
import chordlab.run.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why an operation failed, had no answer, or read a stale value. */
enum OperationCause {
  CLIENT_GONE("The client crashed or left before it had an answer."),
  CUT_OFF("The operation was still under way when the run ended."),
  SERVER_GONE("The last node to which the client turned had crashed or left."),
  TIMED_OUT("The client waited as long as its store allows, and had no answer."),
  STORE_GAVE_UP("The store ended the operation without success, by a rule of its own."),
  WRITE_LOST("The read was stale, and no member held the latest acknowledged write."),
  OUTDATED_COPY("The read was stale, although a member held the latest acknowledged write.");

  private final String description;

  OperationCause(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  static boolean isNeeded(OperationRecord ended) {
    return ended.stale() || ended.outcome() == Outcome.FAILED || ended.outcome() == Outcome.UNKNOWN;
  }

  /**
   * The cause of an operation that has just ended, and that needs one.
   *
   * @param server the last node to which its client turned, if the store has told
   * @param isCutOff whether the observer ended it, and not its client
   */
  static OperationCause of(
      Simulation run, OperationRecord ended, @Nullable Address server, boolean isCutOff) {
    Operation operation = ended.operation();
    if (ended.stale()) {
      return isHeld(run, operation.key()) ? OUTDATED_COPY : WRITE_LOST;
    }
    if (!run.router().isUp(operation.client())) {
      return CLIENT_GONE;
    }
    if (isCutOff) {
      return CUT_OFF;
    }
    if (server != null && !run.router().isUp(server)) {
      return SERVER_GONE;
    }
    ProtocolStack client = run.observer().ring().member(operation.client());
    long patience = client == null ? 0 : client.store().patience();
    return patience > 0 && ended.end() - operation.start() >= patience ? TIMED_OUT : STORE_GAVE_UP;
  }

  /** The search reads all copies of a node, so it begins where the key most likely is. */
  private static boolean isHeld(Simulation run, Key key) {
    TrueRing ring = run.observer().ring();
    ProtocolStack node = ring.owner(key.id());
    for (int i = 0; i < ring.size(); i++) {
      if (copyAt(node, key).filter(copy -> !run.observer().isOutdated(copy)).isPresent()) {
        return true;
      }
      node = ring.owner(run.plan().ids().wrap(node.self().id() + 1));
    }
    return false;
  }

  /** The members that have a copy of a key, each with its newest. */
  static Map<Address, Copy> holders(Simulation run, Key key) {
    Map<Address, Copy> holders = new LinkedHashMap<>();
    for (ProtocolStack node : run.observer().ring().members()) {
      copyAt(node, key).ifPresent(copy -> holders.put(node.self(), copy));
    }
    return holders;
  }

  static Optional<Copy> copyAt(ProtocolStack node, Key key) {
    List<Copy> copies = new ArrayList<>();
    node.store()
        .forEachCopy(
            copy -> {
              if (copy.key().equals(key)) {
                copies.add(copy);
              }
            });
    return copies.stream().max(Comparator.comparing(Copy::version));
  }
}
