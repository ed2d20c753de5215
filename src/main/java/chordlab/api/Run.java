package chordlab.api;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.OverlayNode;
import chordlab.input.BadInput;
import chordlab.input.RefusedAction;
import chordlab.node.ProtocolStack;
import chordlab.param.Action;
import chordlab.param.Parameters;
import chordlab.run.Kept;
import chordlab.run.Recording;
import chordlab.run.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A simulation that its caller advances, from {@link Chordlab#start}. Stepping, looking and
 * listening do not change its results. Use it from one thread at a time.
 *
 * <p>Each method that advances the run can throw the following.
 *
 * <ul>
 *   <li>{@link BadInputException}, if a user's protocol has a fault, or an action of the parameter
 *       {@code actions} is impossible. The run is then closed.
 *   <li>{@link UncheckedIOException}, if the tables cannot be written. The run is then closed.
 *   <li>{@link CancellationException}, between two ticks, if the thread is interrupted.
 *   <li>{@link IllegalStateException}, if the run is closed, or the caller is one of its listeners.
 * </ul>
 */
public final class Run implements AutoCloseable {
  private final Path folder;
  private final Recording recording;
  private final EventQueue events = new EventQueue();
  private final Simulation simulation;
  private boolean closed;

  Run(Parameters parameters, Path folder) throws IOException {
    this.folder = folder;
    recording = Recording.into(folder, Kept.ALL);
    simulation = recording.start(parameters, events);
  }

  /**
   * Adds a listener, which hears of the ticks that are run from now on. If it is added before the
   * first step, it also hears of tick 0, at that step.
   */
  public void listen(RunListener listener) {
    events.add(listener);
  }

  /** The tick that was run last. Tick 0 is the set-up. */
  public long tick() {
    return simulation.now();
  }

  /** Whether the last tick has been run, and every lookup and operation has ended. */
  public boolean isOver() {
    return simulation.isFinished();
  }

  /** Runs one tick, unless the run is over. */
  public void step() {
    stepTo(tick() + 1);
  }

  /** Runs every tick up to and including the given one, or until the run is over. */
  public void stepTo(long tick) {
    requireReady();
    while (tick() < tick && !isOver()) {
      advance(() -> simulation.runTo(Math.min(tick, simulation.nextTick())));
    }
  }

  /**
   * Runs one tick, which begins with some actions. They are added to the parameter {@code actions},
   * so the result's parameters repeat the run.
   *
   * @param actions each as in that parameter, without the tick: {@code "join"}, {@code "crash:" +
   *     member}, {@code "get:colour:any"}, {@code "change:crashRate:0.5"}, or {@code "stop"} to end
   *     the run early
   * @throws BadInputException if the run is over or an action is malformed, and then no tick is
   *     run; or if an action is impossible, and then the tick has run without that action and those
   *     after it. In both cases the run stays usable.
   */
  public void act(String... actions) {
    requireReady();
    List<Action> parsed =
        BadInputException.translating(
            () ->
                Stream.of(actions)
                    .map(text -> Action.at(tick() + 1, text, simulation.parameters().tickMillis()))
                    .toList());
    if (isOver()) {
      throw new BadInputException(
          new BadInput("the run ended at tick " + tick() + "; raise ticks to act later"));
    }
    advance(() -> simulation.stepWith(parsed, action -> {}));
  }

  private void requireReady() {
    if (closed || events.isDelivering()) {
      throw new IllegalStateException(
          closed ? "the run is closed" : "a listener cannot advance the run; act between steps");
    }
    events.deliver(tick());
  }

  private void advance(Runnable oneTick) {
    requireUninterrupted(simulation);
    BadInput refusal = runOrClose(oneTick);
    events.deliver(tick());
    if (refusal != null) {
      throw new BadInputException(refusal);
    }
  }

  /**
   * Returns the refusal of the caller's action, if any, after which the tick is still whole. Any
   * other failure leaves the tick half done, so that the run could no longer be repeated.
   */
  private @Nullable BadInput runOrClose(Runnable oneTick) {
    try {
      oneTick.run();
      return null;
    } catch (RefusedAction e) {
      return e;
    } catch (BadInput e) {
      close();
      throw new BadInputException(e);
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  static void requireUninterrupted(Simulation simulation) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted at tick " + simulation.now());
    }
  }

  /** The nodes that have joined and not departed, by identifier. The list does not change later. */
  public List<Address> members() {
    return simulation.observer().ring().members().stream().map(ProtocolStack::self).toList();
  }

  /**
   * The overlay's part of a member. With Chord it is a {@link chordlab.api.protocol.RingNode}. Only
   * read from it: a call that sends a message or changes its state is not recorded.
   *
   * @throws BadInputException if the node is not a member of this run now
   */
  public OverlayNode overlayNode(Address member) {
    ProtocolStack node = simulation.observer().ring().owner(member.id());
    if (!node.self().equals(member)) {
      throw new BadInputException(
          new BadInput("node " + member + " is not a member at tick " + tick()));
    }
    return node.overlay();
  }

  /** The member that truly owns an identifier now, by the overlay's rule. */
  public Address owner(long key) {
    return BadInputException.translating(
        () -> simulation.observer().owner(simulation.plan().ids().wrap(key)));
  }

  /** Every parameter, with the actions so far. */
  public Map<String, String> parameters() {
    return Collections.unmodifiableMap(simulation.parameters().asText());
  }

  /**
   * Runs the remaining ticks, writes the result folder without a report, and closes the run.
   *
   * @throws IOException if the results cannot be written; no part of them is left
   */
  public RunResult finish() throws IOException {
    try {
      stepTo(Long.MAX_VALUE);
      try (Run closing = this) {
        closing.recording.complete(simulation);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (BadInput e) {
      throw new BadInputException(e);
    }
    return Chordlab.read(folder);
  }

  /** Ends the use of the run. Unless it was finished, none of its files are left. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      recording.close();
    }
  }
}
