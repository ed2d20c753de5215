package chordlab.view;

import chordlab.input.BadInput;
import chordlab.input.RefusedAction;
import chordlab.node.ProtocolStack;
import chordlab.param.Action;
import chordlab.param.ParameterTable;
import chordlab.run.Simulation;
import chordlab.sim.RandomStream;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A run that somebody watches and steers. One thread runs its ticks, while another may give orders
 * and read what it shows.
 */
public final class LiveRun {
  private static final int LINES_KEPT = 100;

  private final Simulation run;
  private final Trace trace;

  private final RandomStream random;
  private final Queue<Order> orders = new ConcurrentLinkedQueue<>();
  private final Deque<String> log = new ConcurrentLinkedDeque<>();
  private ProtocolStack focus;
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
   * Asks for an action in the next tick that has none yet. A blank node or key means any.
   *
   * @throws BadInput if the words make no sense, or the run is over
   */
  public void order(Action.Kind kind, String node, String key) {
    if (over) {
      throw new BadInput("this run is over");
    }
    orders.add(Order.parse(kind, node, key, run.keyNames()));
  }

  /** Whether an order waits for a tick. */
  public boolean hasOrders() {
    return !over && !orders.isEmpty();
  }

  /** Runs one tick. */
  public synchronized void tick() {
    Order order = orders.poll();
    trace.begin(run.now() + 1, order != null && order.kind() == Action.Kind.LOOKUP);
    if (order == null) {
      run.runTo(run.now() + 1);
    } else {
      stepWith(order);
    }
    trace.ended().forEach(lookup -> say(Narration.of(lookup)));
    over = run.isFinished();
  }

  private void stepWith(Order order) {
    try {
      run.stepWith(List.of(order.resolve(run, random)), action -> say(Narration.of(action)));
    } catch (RefusedAction e) {
      say("Not done: " + e.getMessage() + ".");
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
    return Composer.compose(run.observer().ring().members(), focus, trace);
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
