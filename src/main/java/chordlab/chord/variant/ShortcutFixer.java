package chordlab.chord.variant;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.routing.Target;
import chordlab.chord.ChordNode;
import chordlab.chord.Effort;
import chordlab.chord.Lookups;
import chordlab.chord.Messages;
import chordlab.chord.Query;
import java.util.List;

/** Keeps a variant's entries right. It takes a step with each refreshing of a finger slot. */
final class ShortcutFixer {
  /** "You are my finger." */
  record Heartbeat() implements Message {}

  private static final Heartbeat HEARTBEAT = new Heartbeat();

  /** Periods vary, so a sweep over the slots can take half as long again as on average. */
  private static final int SWEEPS_OF_SILENCE = 2;

  private final ChordNode chord;
  private final Node node;
  private final Shortcuts shortcuts;
  private int turn;

  ShortcutFixer(ChordNode chord, Shortcuts shortcuts) {
    this.chord = chord;
    this.node = chord.node;
    this.shortcuts = shortcuts;
  }

  void startAt(int firstTurn) {
    turn = firstTurn;
  }

  void step() {
    int bits = chord.options.ids().bits();
    List<Target> targets = shortcuts.targets();
    if (turn == 0) {
      long sweep = (long) bits * chord.options.fixFingersPeriod().getAsInt();
      shortcuts.prune(
          node.now() - SWEEPS_OF_SILENCE * sweep - (long) Lookups.PATIENCE * node.timeout());
    }
    for (int i = turn; i < targets.size(); i += bits) {
      refresh(i, targets.get(i));
    }
    turn = (turn + 1) % bits;
    if (shortcuts.variant.roundTrips()) {
      shortcuts.contacts().forEachUnmeasured(this::measure);
    }
  }

  /** Only a lookup that goes clockwise surely ends at the predecessor. */
  private void refresh(int position, Target target) {
    Query query = Query.of(chord.options.ids().wrap(target.id()), Effort.BEST_EFFORT);
    Lookups.start(
        chord,
        target.before() ? query.onlyClockwise() : query,
        answer -> {
          if (answer.owner() != null) {
            shortcuts.setLink(position, target.before() ? answer.lastHop() : answer.owner());
          }
        });
  }

  private void measure(Address peer) {
    long sent = node.now();
    node.askOnce(
        peer,
        Messages.PING,
        node.timeout(),
        pong -> shortcuts.contacts().measured(peer, (int) (node.now() - sent)),
        () -> shortcuts.contacts().measured(peer, node.timeout()));
  }

  /** Once in each sweep, for each distinct finger. */
  void onFinger(Address finger) {
    if (shortcuts.variant.antiFingers()) {
      node.tell(finger, HEARTBEAT);
    }
    if (shortcuts.variant.fingerSuccessors()) {
      node.ask(
          finger,
          Messages.ASK_NEIGHBOURS,
          reply -> shortcuts.setSuccessorsOf(finger, reply.successors()),
          () -> {});
    }
  }
}
