package chordlab.sim;

import chordlab.api.protocol.Acknowledgement;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Reply;
import chordlab.api.protocol.ReplyHandler;
import chordlab.api.protocol.Request;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Delivers the events of one tick to a range of nodes. Workers share nothing that they change, so
 * each can have a thread.
 */
final class Worker {

  private static final int NONE = -1;
  private static final EventBuffer[] NO_BUFFERS = new EventBuffer[0];

  final Outbox outbox;

  /** The slots of the nodes that have stopped. */
  final IntArrayList vacated = new IntArrayList();

  long delivered;

  /** The sum of the hashes of the messages that met nobody. */
  long undelivered;

  private final Router router;

  private final Sorter sorter = new Sorter();
  private EventBuffer[] buffers = NO_BUFFERS;

  /** The place of the request that is being handled, until it is answered. */
  private int handling = NONE;

  Worker(Router router, MessageCounter.Types types) {
    this.router = router;
    this.outbox = new Outbox(router, types);
  }

  void deliver(Due due, int firstSlot, int endSlot) {
    buffers = due.buffers;
    sorter.deal(due, firstSlot, endSlot);
    int position = 0;
    for (int bin = 0; bin < sorter.bins(); bin++) {
      for (int end = sorter.arrange(due, bin); position < end; position++) {
        fire(sorter.place(position));
      }
    }
    buffers = NO_BUFFERS;
  }

  private EventBuffer buffer(int place) {
    return buffers[place >>> EventBuffer.BITS];
  }

  private static int index(int place) {
    return place & (EventBuffer.FULL_SIZE - 1);
  }

  @SuppressWarnings("unchecked") // Link ties a subject to its action, and a reply to its handler.
  private void fire(int place) {
    EventBuffer buffer = buffer(place);
    int index = index(place);
    int code = buffer.code(index);
    Link link = router.links[buffer.slot(index)];
    if (link == null || link.peer != buffer.to(index)) {
      dropAtDeadNode(buffer, index, code);
      return;
    }
    outbox.purpose = Code.purpose(code);
    int kind = Code.kind(code);
    if (kind == Code.TIMER) {
      int period = buffer.ticks(index);
      if (period == 0 || !router.paused) {
        ((Consumer<Object>) buffer.content(index)).accept(buffer.source(index));
      }
      if (period > 0) {
        outbox.setTimer(
            link,
            link.jittered(period),
            Code.purpose(code),
            period,
            buffer.source(index),
            buffer.content(index),
            buffer.period(index));
      }
    } else if (kind == Code.TIMEOUT) {
      expire(
          link,
          (Peer) buffer.source(index),
          (Request<Reply>) buffer.content(index),
          code,
          (ReplyHandler<Reply>) buffer.handler(index));
    } else if (router.queues == null || !enqueue(router.queues, link, buffer, index)) {
      outbox.counter.arrived(Code.row(code), buffer.content(index));
      delivered++;
      link.received++;
      if (kind == Code.REPLY) {
        ((ReplyHandler<Reply>) buffer.handler(index)).onReply((Reply) buffer.content(index));
      } else if (kind < Code.REPLY) {
        handling = place;
        link.receiver(Code.layer(code))
            .receive((Peer) buffer.source(index), (Message) buffer.content(index));
        if (handling != NONE && kind != Code.ONE_WAY) {
          setTimeout(buffer, index, buffer.handler(index));
        }
        handling = NONE;
      }
    }
  }

  /** Puts a message off until the host has served it, unless that is in this tick. */
  private boolean enqueue(ServiceQueues queues, Link link, EventBuffer buffer, int index) {
    int code = buffer.code(index);
    if (Code.kind(code) >= Code.REPLY
        || (code & Code.SERVED) != 0
        || !takesServiceTime(link, code, buffer.content(index))) {
      return false;
    }
    long wait = queues.enqueue(link.peer, router.now());
    if (wait == 0) {
      return false;
    }
    boolean isAwaited = Code.kind(code) != Code.ONE_WAY;
    if (isAwaited && (wait == ServiceQueues.FULL || buffer.ticks(index) <= wait)) {
      setTimeout(buffer, index, buffer.handler(index));
      isAwaited = false;
    }
    if (wait == ServiceQueues.FULL) {
      outbox.counter.add(Code.row(code), MessageCounter.LOST, 1);
      return true;
    }
    outbox
        .agenda
        .at(router.now() + wait)
        .extend(router.round)
        .add(
            link.slot,
            (isAwaited ? code : Code.as(Code.ONE_WAY, code)) | Code.SERVED,
            isAwaited ? (int) (buffer.ticks(index) - wait) : 0,
            link.peer,
            buffer.source(index),
            buffer.content(index),
            isAwaited ? buffer.handler(index) : null);
    return true;
  }

  /**
   * Only what a store gets does, so that a busy store does not make its node seem dead. An admin
   * has no queue.
   */
  private static boolean takesServiceTime(Link link, int code, Object message) {
    return Code.layer(code) == Layers.STORE
        && !(message instanceof Acknowledgement)
        && !link.peer.isAdmin();
  }

  private void dropAtDeadNode(EventBuffer buffer, int index, int code) {
    int kind = Code.kind(code);
    if (kind != Code.TIMER && kind != Code.TIMEOUT) {
      outbox.counter.add(Code.row(code), MessageCounter.UNDELIVERABLE, 1);
      undelivered +=
          Outbox.hash(
              outbox.counter.hash(Code.row(code)),
              ((Peer) buffer.source(index)).id(),
              ((Peer) buffer.to(index)).id());
    }
    if (kind == Code.REQUEST || kind == Code.ACKNOWLEDGED) {
      setTimeout(buffer, index, buffer.handler(index));
    }
  }

  /** For the request in a buffer, which gets no reply in time. */
  private void setTimeout(EventBuffer buffer, int index, Object handler) {
    outbox.setTimeout(
        buffer.ticks(index),
        buffer.code(index),
        (Peer) buffer.source(index),
        buffer.to(index),
        buffer.content(index),
        handler);
  }

  private void expire(
      Link link, Peer silent, Request<Reply> request, int code, ReplyHandler<Reply> handler) {
    if (handler instanceof Callbacks.Deferred<Reply> late && late.answered) {
      return;
    }
    if (Code.retries(code) == 0) {
      handler.onSilence(silent, request);
    } else {
      outbox.ask(
          Code.REQUEST,
          link,
          Code.layer(code),
          silent,
          request,
          link.timeout(),
          Code.retries(code) - 1,
          // The repeated request has a timeout of its own.
          handler instanceof Callbacks.Deferred<Reply> former ? former.handler : handler);
    }
  }

  void reply(Link link, Object request, Object reply) {
    int place = claim(request);
    EventBuffer buffer = buffer(place);
    int index = index(place);
    int kind = Code.kind(buffer.code(index));
    Peer asker = (Peer) buffer.source(index);

    boolean inTime =
        outbox.reply(
            link,
            Code.layer(buffer.code(index)),
            asker,
            reply,
            buffer.ticks(index),
            kind == Code.REQUEST ? buffer.handler(index) : null);

    if (!inTime && kind != Code.ONE_WAY) {
      setTimeout(buffer, index, buffer.handler(index));
    }
  }

  @SuppressWarnings("unchecked") // Link ties a request to its handler.
  <R extends Reply> Consumer<R> replyLater(Link link, Request<R> request) {
    int place = claim(request);
    EventBuffer buffer = buffer(place);
    int index = index(place);
    int code = buffer.code(index);
    Peer asker = (Peer) buffer.source(index);
    long deadline = router.now() + buffer.ticks(index);
    ReplyHandler<R> deferred =
        Code.kind(code) == Code.ONE_WAY
            ? null
            : new Callbacks.Deferred<>((ReplyHandler<R>) buffer.handler(index));
    if (deferred != null) {
      setTimeout(buffer, index, deferred);
    }
    var isSent = new AtomicBoolean();
    Consumer<R> send =
        reply ->
            link.within(
                Code.purposeNumbered(Code.purpose(code)),
                () ->
                    router
                        .worker(link)
                        .outbox
                        .reply(
                            link,
                            Code.layer(code),
                            asker,
                            reply,
                            (int) Math.max(0, deadline - router.now()),
                            deferred));
    return reply -> {
      if (!isSent.getAndSet(true)) {
        send.accept(reply);
      }
    };
  }

  private int claim(Object request) {
    int place = handling;
    if (place == NONE || buffer(place).content(index(place)) != request) {
      throw new IllegalStateException(
          "a request gets one reply, while it is being handled; to answer "
              + request.getClass().getSimpleName()
              + " later, use replyLater");
    }
    handling = NONE;
    return place;
  }
}
