package chordlab.sim;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Reply;
import chordlab.api.protocol.ReplyHandler;
import chordlab.api.protocol.Request;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The {@link Node} of one layer on one link. */
abstract class Port implements Node {
  abstract Link link();

  abstract int layer();

  /** Where a message to an address goes. */
  Peer target(Address to) {
    return (Peer) Objects.requireNonNull(to, "a message needs a receiver");
  }

  @Override
  public final Address self() {
    return link().peer;
  }

  @Override
  public final long now() {
    return link().router.now();
  }

  @Override
  public final int random(int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("the bound of random must be positive, and is " + bound);
    }
    return link().draw(bound);
  }

  @Override
  public final int timeout() {
    return link().router.network.timeout();
  }

  @Override
  public final int retries() {
    return link().router.network.retries();
  }

  @Override
  public final void tell(Address to, Message message) {
    link().outbox().post(link(), layer(), target(to), message);
  }

  @Override
  public final <R extends Reply> void ask(
      Address to, Request<R> request, Consumer<R> onReply, Runnable onSilence) {
    ask(to, request, new Callbacks.Once<>(onReply, onSilence));
  }

  @Override
  public final <R extends Reply> void ask(Address to, Request<R> request, ReplyHandler<R> handler) {
    send(Code.REQUEST, to, request, timeout(), retries(), handler);
  }

  @Override
  public final <R extends Reply> void askOnce(
      Address to, Request<R> request, int ticks, Consumer<R> onReply, Runnable onSilence) {
    if (ticks < 1) {
      throw new IllegalArgumentException("a request must wait for a tick or more, not " + ticks);
    }
    send(Code.REQUEST, to, request, ticks, 0, new Callbacks.Once<>(onReply, onSilence));
  }

  @Override
  public final <R extends Reply> void sendAcknowledged(
      Address to, Request<R> request, ReplyHandler<R> handler) {
    send(Code.ACKNOWLEDGED, to, request, timeout(), 0, handler);
  }

  private void send(
      int kind, Address to, Request<?> request, int ticks, int retries, ReplyHandler<?> handler) {
    link().outbox().ask(kind, link(), layer(), target(to), request, ticks, retries, handler);
  }

  @Override
  public final <R extends Reply> void probe(
      Address to, Request<R> request, Consumer<R> onReply, Runnable onSilence) {
    probe(to, request, new Callbacks.Once<>(onReply, onSilence));
  }

  @Override
  public final <R extends Reply> void probe(
      Address to, Request<R> request, ReplyHandler<R> handler) {
    ask(
        to,
        request,
        link().router.suspicion.isPossible()
            ? new Callbacks.Suspicious<>(this, to, request, handler)
            : handler);
  }

  @Override
  public final boolean overlooks(Address neighbour) {
    Suspicion suspicion = link().router.suspicion;
    double chance = suspicion.isPossible() ? suspicion.of(neighbour) : 0;
    return chance > 0 && random(Integer.MAX_VALUE) < chance * Integer.MAX_VALUE;
  }

  @Override
  public final <R extends Reply> void reply(Request<R> request, R reply) {
    link().router.worker(link()).reply(link(), request, reply);
  }

  @Override
  public final <R extends Reply> Consumer<R> replyLater(Request<R> request) {
    return link().router.worker(link()).replyLater(link(), request);
  }

  @Override
  public final Node acrossRestarts() {
    return new LayerPort(link(), layer(), true);
  }

  @Override
  public final void after(long ticks, Runnable action) {
    Consumer<Runnable> run = Runnable::run;
    Outbox outbox = link().outbox();
    outbox.setTimer(link(), ticks, outbox.purpose, 0, Objects.requireNonNull(action), run, null);
  }

  @Override
  public final void every(int period, Runnable action) {
    every(period, Layers.purposeOf(layer()), action, Runnable::run);
  }

  @Override
  public final <T> void every(int period, Purpose purpose, T argument, Consumer<T> action) {
    if (period > 0) {
      link()
          .outbox()
          .setTimer(
              link(), 1 + random(period), Code.numberOf(purpose), period, argument, action, null);
    }
  }

  @Override
  public final void every(IntSupplier period, Runnable action) {
    every(period, Layers.purposeOf(layer()), action, Runnable::run);
  }

  @Override
  public final <T> void every(IntSupplier period, Purpose purpose, T argument, Consumer<T> action) {
    link().router.periodic.start(link(), Code.numberOf(purpose), period, argument, action);
  }

  @Override
  public final void within(Purpose purpose, Runnable action) {
    Outbox outbox = link().outbox();
    int outer = outbox.purpose;
    outbox.purpose = Code.numberOf(purpose);
    action.run();
    outbox.purpose = outer;
  }

  @Override
  public final void measure(Measure measure, double value) {
    link().announce(new Notice.Measured(measure, value));
  }

  @Override
  public final void say(String sentence) {
    link().announce(new Notice.Said(String.valueOf(sentence)));
  }

  @Override
  public final void report(Record event) {
    link().announce(new Notice.Reported(layer(), event));
  }
}
