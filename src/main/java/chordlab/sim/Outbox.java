package chordlab.sim;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Purpose;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes what the nodes of one worker send, schedule and report. A timeout is put on the agenda only
 * once it is known that it may fire. The handler cannot tell: it learns of silence at the deadline,
 * never before.
 */
final class Outbox {
  private static final int LOST = -1;

  /** Longer than any run, and short enough that no tick overflows. */
  private static final long LONGEST_DELAY = Long.MAX_VALUE / 2;

  final Agenda agenda;
  final MessageCounter counter;
  List<Notice> notices = new ArrayList<>();

  /** The number of the purpose to which all is booked. */
  int purpose = Code.numberOf(Purpose.MEMBERSHIP);

  private final Router router;

  /** Holds one node's stream for one draw. */
  private final RandomStream scratch = RandomStream.of(0, "");

  Outbox(Router router, MessageCounter.Types types) {
    this.router = router;
    this.agenda = new Agenda(router.spare);
    this.counter = new MessageCounter(types);
  }

  /** A sum of these does not depend on the order of the nodes within a tick. */
  static long hash(long type, long from, long to) {
    return IdSpace.mix((type + from) * RandomStream.GOLDEN_GAMMA + to);
  }

  void setTimer(
      Link owner,
      long delay,
      int why,
      int period,
      Object subject,
      Object action,
      @Nullable IntSupplier source) {
    if (delay < 1) {
      throw new IllegalArgumentException("an event must lie in the future, not in " + delay);
    }
    agenda
        .at(router.now() + Math.min(delay, LONGEST_DELAY))
        .extend(router.round)
        .add(
            owner.slot,
            Code.of(Code.TIMER, 0, why, period, 0),
            period,
            owner.peer,
            subject,
            action,
            source);
  }

  /** Sends a message for which nobody waits. */
  void post(Link from, int layer, Peer to, Message message) {
    send(from, layer, to, message, Code.ONE_WAY, Code.ONE_WAY, 0, 0, null);
  }

  void ask(
      int kind,
      Link from,
      int layer,
      Peer to,
      Object request,
      int patience,
      int retries,
      Object handler) {
    int code = send(from, layer, to, request, kind, Code.ONE_WAY, patience, retries, handler);
    if (Code.kind(code) != kind) {
      setTimeout(patience, code, from.peer, to, request, handler);
    }
  }

  /**
   * Says whether the reply will arrive in fewer than some ticks. Without a handler, it only
   * acknowledges.
   */
  boolean reply(
      Link from, int layer, Peer to, Object reply, int ticksLeft, @Nullable Object handler) {
    int kind = handler == null ? Code.ACKNOWLEDGEMENT : Code.REPLY;
    return Code.kind(send(from, layer, to, reply, kind, Code.LATE_REPLY, ticksLeft, 0, handler))
        == kind;
  }

  void setTimeout(int delay, int code, Peer asker, Object silent, Object request, Object handler) {
    agenda
        .at(router.now() + delay)
        .extend(router.round)
        .add(asker.slot, Code.as(Code.TIMEOUT, code), 0, asker, silent, request, handler);
  }

  /**
   * Returns the message's code. It has the second kind if it does not arrive in fewer than some
   * ticks.
   */
  private int send(
      Link from,
      int layer,
      Peer to,
      Object message,
      int inTime,
      int late,
      int ticks,
      int retries,
      @Nullable Object handler) {
    if (from.closed) {
      return Code.of(late, layer, 0, 0, 0);
    }
    int row = counter.row(message, purpose);
    if ((router.checkedLayers >>> layer & 1) != 0) {
      check((Message) message, row);
    }
    long type = counter.hash(row);
    counter.add(row, MessageCounter.SENT, 1);
    scratch.state = from.wire;
    int delay =
        router.loses(from.host, to.host(), scratch)
            ? LOST
            : router.latency.delay(from.host, to.host(), scratch)
                + (router.extraDelay == 0 ? 0 : scratch.nextInt(router.extraDelay + 1));
    from.wire = scratch.state;
    if (router.tap != null) {
      router.tap.sent(
          Code.purposeNumbered(purpose), layer, from.peer, to, (Message) message, delay);
    }
    int code = Code.of(delay != LOST && delay < ticks ? inTime : late, layer, row, type, retries);
    if (delay == LOST) {
      counter.add(row, MessageCounter.LOST, 1);
    } else {
      Batch batch = agenda.at(router.now() + delay);
      batch.checksum += hash(type, from.peer.id(), to.id());
      batch.extend(router.round).add(to.slot, code, ticks - delay, to, from.peer, message, handler);
    }
    return code;
  }

  private void check(Message message, int row) {
    if (router.observing) {
      throw new IllegalStateException("a monitor must not send: the observer changes nothing");
    }
    MessageRules.check(message);
    if (!message.type().equals(counter.name(row))) {
      throw new IllegalArgumentException(
          "type() must be the same for all messages of the class "
              + message.getClass().getSimpleName());
    }
  }
}
