package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Purpose;
import chordlab.input.BadInput;
import chordlab.node.NodeNotice;
import chordlab.node.ProtocolStack;
import chordlab.run.Simulation;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints the messages of one node and the changes to its tables, while a run replays. */
public final class NodeTrace implements Watcher {
  /**
   * What is to be printed.
   *
   * @param node an identifier; if several nodes had it in turn, all of them
   * @param from the first tick
   * @param to the last tick; null for the end of the run
   * @param purposes those of the messages
   */
  public record Selection(long node, long from, @Nullable Long to, Set<Purpose> purposes) {}

  private record Arrival(Purpose purpose, Address from, Address to, Message message) {}

  /** Finds out whether a run has had a node, and which member's identifier is nearest after it. */
  private static final class Search implements Watcher {
    final IdSpace ids;
    final long wanted;
    boolean isFound;
    @Nullable Address next;

    Search(IdSpace ids, long wanted) {
      this.ids = ids;
      this.wanted = wanted;
    }

    @Override
    public void notice(Notice notice) {
      ProtocolStack node = newcomer(notice);
      if (node != null) {
        long id = node.self().id();
        isFound |= id == wanted;
        if (next == null
            || Long.compareUnsigned(ids.distance(wanted, id), ids.distance(wanted, next.id()))
                < 0) {
          next = node.self();
        }
      }
    }
  }

  private static final int MOST_COPIES = 10;

  private final Simulation run;
  private final Selection selection;
  private final Consumer<String> out;
  private final NavigableMap<Long, List<Arrival>> underWay = new TreeMap<>();
  private final List<String> sent = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private @Nullable ProtocolStack node;
  private Map<String, List<Address>> tables = Map.of();
  private Map<Key, Copy> copies = Map.of();
  private long revision = -1;
  private boolean hasPrinted;

  private NodeTrace(Simulation run, Selection selection, Consumer<String> out) {
    this.run = run;
    this.selection = selection;
    this.out = out;
    run.router().tap(this::sent);
  }

  /** Checks a run, and then hands over the lines of the trace as they come. */
  public static void print(FinishedRun finished, Selection selection, Consumer<String> out) {
    finished.requireTick("--from", selection.from);
    long to =
        Math.min(finished.endTick(), Objects.requireNonNullElse(selection.to, Long.MAX_VALUE));
    if (to < selection.from) {
      throw new BadInput("--to " + to + " is before --from " + selection.from + "; exchange them");
    }
    Search search = finished.check(run -> new Search(run.plan().ids(), selection.node));
    if (!search.isFound) {
      throw new BadInput(
          "no node of this run had the identifier %s; the next that one had is %s"
              .formatted(Words.id(selection.node), search.next));
    }
    out.accept(finished.assurance());
    out.accept("Node %s, ticks %s to %s".formatted(Words.id(selection.node), selection.from, to));
    if (!finished.replay(run -> new NodeTrace(run, selection, out), to).hasPrinted) {
      out.accept("  The node was not alive in these ticks.");
    }
  }

  private static @Nullable ProtocolStack newcomer(Notice notice) {
    if (notice instanceof NodeNotice.Joined joined) {
      return joined.node();
    }
    return notice instanceof NodeNotice.NeedsContact needs ? needs.node() : null;
  }

  /** What is known of a message as it leaves, in words to follow its receiver. */
  static String fate(Simulation run, Address to, int delay) {
    if (delay < 0) {
      return " (lost)";
    }
    return run.router().isUp(to) ? "" : " (dead)";
  }

  private void sent(
      Purpose purpose, int layer, Address from, Address to, Message message, int delay) {
    if (!selection.purposes.contains(purpose)) {
      return;
    }
    if (isTraced(from) && run.now() >= selection.from) {
      sent.add(line("to   " + to + fate(run, to, delay), purpose, message));
    }
    if (isTraced(to) && delay >= 0 && run.now() + delay >= selection.from) {
      underWay
          .computeIfAbsent(run.now() + delay, tick -> new ArrayList<>())
          .add(new Arrival(purpose, from, to, message));
    }
  }

  private boolean isTraced(Address address) {
    return address.id() == selection.node && !address.isAdmin();
  }

  private static String line(String peer, Purpose purpose, Message message) {
    return String.format(
        Locale.ROOT, "%-16s %-10s %s", peer, Words.of(purpose), Contents.of(message));
  }

  @Override
  public void notice(Notice notice) {
    ProtocolStack newcomer = newcomer(notice);
    if (newcomer != null && newcomer != node && isTraced(newcomer.self())) {
      node = newcomer;
      tables = Map.of();
      copies = Map.of();
      revision = -1;
      if (!newcomer.isMember()) {
        sent.add(0, "starts to join, on host " + newcomer.host());
      }
    }
    if (notice instanceof NodeNotice.Joined joined && joined.node() == node) {
      events.add("is a member");
    } else if (notice instanceof NodeNotice.Departed departed && departed.node() == node) {
      events.add(departed.crashed() ? "crashes" : "leaves");
    } else if (notice instanceof NodeNotice.Replaced replaced && replaced.node() == node) {
      events.add("takes the identifier " + replaced.heir().self());
    }
  }

  @Override
  public long nextStop() {
    return selection.from;
  }

  @Override
  public void afterTick() {
    if (run.now() >= selection.from) {
      for (Arrival arrival :
          Objects.requireNonNullElse(underWay.remove(run.now()), List.<Arrival>of())) {
        if (run.router().isUp(arrival.to)) {
          print(line("from " + arrival.from, arrival.purpose, arrival.message));
        }
      }
      sent.forEach(this::print);
      events.forEach(this::print);
      if (node != null && run.router().isUp(node.self())) {
        printTables(node);
        printCopies(node);
      }
    }
    sent.clear();
    events.clear();
  }

  private void printTables(ProtocolStack traced) {
    Map<String, List<Address>> now = Words.tables(traced);
    Set<String> kinds = new LinkedHashSet<>(now.keySet());
    kinds.addAll(tables.keySet());
    for (String kind : kinds) {
      List<Address> before = tables.getOrDefault(kind, List.of());
      List<Address> after = now.getOrDefault(kind, List.of());
      if (!before.equals(after)) {
        String changes =
            Stream.concat(
                    after.stream().filter(peer -> !before.contains(peer)).map(peer -> " +" + peer),
                    before.stream().filter(peer -> !after.contains(peer)).map(peer -> " -" + peer))
                .collect(Collectors.joining());
        print(
            "table "
                + kind
                + (!before.isEmpty() ? changes + ", now" : "")
                + ": "
                + Words.nodes(after, run.router()));
      }
    }
    tables = now;
  }

  private void printCopies(ProtocolStack traced) {
    if (!traced.hasStore() || traced.store().revision() == revision) {
      return;
    }
    revision = traced.store().revision();
    Map<Key, Copy> now = new TreeMap<>();
    traced
        .store()
        .forEachCopy(
            copy ->
                now.merge(copy.key(), copy, (one, other) -> other.supersedes(one) ? other : one));
    printKeys(
        "stores",
        now.values().stream()
            .filter(copy -> !copy.equals(copies.get(copy.key())))
            .map(copy -> BadInput.quote(copy.key().name()) + "=" + Words.value(copy.value()))
            .toList());
    printKeys(
        "drops",
        copies.keySet().stream()
            .filter(key -> !now.containsKey(key))
            .map(key -> BadInput.quote(key.name()))
            .toList());
    copies = now;
  }

  private void printKeys(String verb, List<String> keys) {
    if (!keys.isEmpty()) {
      String rest =
          keys.size() > MOST_COPIES ? " and " + (keys.size() - MOST_COPIES) + " more" : "";
      print(keys.stream().limit(MOST_COPIES).collect(Collectors.joining(", ", verb + " ", rest)));
    }
  }

  private void print(String text) {
    hasPrinted = true;
    out.accept(Timeline.line(run.now(), text));
  }
}
