package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.input.BadInput;
import chordlab.input.Spelling;
import chordlab.node.ProtocolStack;
import chordlab.param.Action;
import chordlab.param.ParameterTable;
import chordlab.run.Simulation;
import chordlab.sim.RandomStream;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A run that somebody watches and steers. One thread runs its ticks, while another may give orders
 * and read what it shows.
 */
public final class LiveRun {
  private static final int LINES_KEPT = 100;
  private static final int MOST_NAMED = 8;

  private final Simulation run;
  private final Trace trace;

  private final RandomStream random;
  private final Queue<Order> orders = new ConcurrentLinkedQueue<>();
  private final Deque<String> log = new ConcurrentLinkedDeque<>();
  private ProtocolStack focus;

  /** The name of the key whose holders are marked. */
  private @Nullable String shownKey;

  private volatile boolean over;

  /** Takes over a run at tick 0, of whose journal the trace is a part. */
  public LiveRun(Simulation run, Trace trace) {
    long seed = run.parameters().get(ParameterTable.RANDOM_SEED);
    this.run = run;
    this.trace = trace;

    this.random = RandomStream.of(seed, "hand");
    this.focus = run.observer().ring().owner(0);
  }

  /**
   * Asks for an action in the next tick that has none yet. A blank node, key or value means any.
   *
   * @throws BadInput if the words make no sense, or the run is over
   */
  public void order(Action.Kind kind, String node, String key, String value) {
    if (over) {
      throw new BadInput("this run is over");
    }
    orders.add(Order.parse(kind, node, key, value));
  }

  /** Whether an order waits for a tick. */
  public boolean hasOrders() {
    return !over && !orders.isEmpty();
  }

  /** Runs one tick, which begins with the next order, and then with some other actions. */
  public synchronized void tick(List<Action> others) {
    Order order = orders.poll();
    List<Action> actions = new ArrayList<>(others);
    if (order != null) {
      actions.add(0, order.resolve(run, random));
    }
    trace.begin(run.now() + 1, order != null && order.kind().isQuestion());
    if (actions.isEmpty()) {
      run.runTo(run.now() + 1);
    } else {
      run.stepWith(actions, this::done, refusal -> say("Not done: " + refusal.getMessage() + "."));
    }
    trace.ended().forEach(lookup -> say(Narration.of(lookup)));
    trace.answered().forEach(operation -> say(Narration.of(operation)));
    over = run.isFinished();
  }

  private void done(Action action) {
    say(Narration.of(action));
    if (action.kind().isOperation()) {
      shownKey = action.words().get(0);
    }
  }

  /** Ends the run, as soon as what is in flight has ended. */
  public synchronized void stop() {
    close();
    run.stop();
  }

  /** Takes no more orders. */
  public void close() {
    over = true;
  }

  /** Shows the tables of the member with an identifier, or of the next. Blank means any. */
  public synchronized void focus(String node) {
    focus =
        run.observer()
            .ring()
            .owner(
                Order.identifier(node).orElseGet(() -> run.plan().ids().wrap(random.nextLong())));
  }

  /** The picture as it is now. */
  public synchronized Scene scene() {
    focus = run.observer().ring().owner(focus.self().id());
    return Composer.compose(run.observer().ring().members(), focus, trace, replicas());
  }

  /** Marks the holders of a key from now on, and lists them in the log. Blank means any. */
  public synchronized void showHolders(String key) {
    if (!run.plan().hasData()) {
      throw new BadInput("this run has no store; set keys");
    }
    String name = Order.keyName(Spelling.trim(key), run, random);
    shownKey = name;
    Map<Address, String> holders = replicas().holders();
    say(
        "Key %s is on %s."
            .formatted(
                Narration.brief(name),
                holders.isEmpty()
                    ? "no member"
                    : holders.entrySet().stream()
                        .limit(MOST_NAMED)
                        .map(each -> each.getKey() + " (" + Narration.brief(each.getValue()) + ")")
                        .collect(
                            Collectors.joining(
                                ", ", "", holders.size() > MOST_NAMED ? " and others" : ""))));
  }

  private Replicas replicas() {
    return new Replicas(run.observer().ring().members(), shownKey);
  }

  /** What a probe shows of an agent as a table, with a header as its first row. It may be empty. */
  public synchronized List<List<String>> table(Object agent) {
    return ProbeTables.of(agent, run);
  }

  /** For each number of hops, the lookups so far that took so many to name an owner. */
  public synchronized SortedMap<Integer, Long> pathLengths() {
    return trace.pathLengths();
  }

  /** Adds a line to the log. */
  public void say(String line) {
    log.addFirst(run.now() + ": " + line);
    if (log.size() > LINES_KEPT) {
      log.removeLast();
    }
  }

  /** What has happened lately, the latest first. */
  public List<String> log() {
    return List.copyOf(log);
  }
}
