package chordlab.sim;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Receiver;
import java.util.Arrays;
import java.util.Objects;

/**
 * One node's connection to the {@link Router}. To save an object for each node, it is also the
 * overlay's {@link Node}.
 */
public final class Link extends Port {
  private static final Receiver NOBODY = (from, message) -> {};
  private static final Receiver[] NO_LAYERS = new Receiver[0];

  final Router router;
  final Peer peer;
  final int host;
  final int slot;
  long received;

  /** Set when the node stops. What it still tries to send in that tick goes nowhere. */
  boolean closed;

  /** The states of its two random streams: its own, and that of its messages' loss and delay. */
  private long random;

  long wire;

  private Receiver overlay = NOBODY;

  /** By layer, where there are any above the overlay. */
  private Receiver[] upper = NO_LAYERS;

  Link(Router router, Peer peer, RandomStream random, RandomStream wire) {
    this.router = router;
    this.peer = peer;
    this.host = peer.host();
    this.slot = peer.slot;
    this.random = random.state;
    this.wire = wire.state;
  }

  @Override
  Link link() {
    return this;
  }

  @Override
  int layer() {
    return Layers.OVERLAY;
  }

  /** The node as one of the {@link Layers} uses it. */
  public Node port(int layer) {
    return layer == Layers.OVERLAY ? this : new LayerPort(this, layer, false);
  }

  /** Names what gets the messages of a layer. */
  public void attach(int layer, Receiver receiver) {
    if (layer == Layers.OVERLAY) {
      overlay = receiver;
    } else {
      upper = Arrays.copyOf(upper, Math.max(upper.length, layer + 1));
      upper[layer] = receiver;
    }
  }

  Receiver receiver(int layer) {
    if (layer == Layers.OVERLAY) {
      return overlay;
    }
    return layer < upper.length ? Objects.requireNonNullElse(upper[layer], NOBODY) : NOBODY;
  }

  /** Falls silent for good. Messages already sent still arrive. */
  public void close() {
    if (isOpen()) {
      closed = true;
      router.disconnect(this);
    }
  }

  /** Whether it has not been closed. */
  public boolean isOpen() {
    return router.isUp(peer);
  }

  /** The messages that have reached this node. */
  public long received() {
    return received;
  }

  /** Makes something known outside the network, at the end of this tick. */
  public void announce(Notice notice) {
    outbox().notices.add(notice);
  }

  Outbox outbox() {
    return router.worker(this).outbox;
  }

  int draw(int bound) {
    random += RandomStream.GOLDEN_GAMMA;
    return RandomStream.below(bound, IdSpace.mix(random));
  }

  int jittered(int period) {
    int jitter = period / 2;
    return period - jitter + draw(2 * jitter + 1);
  }
}
