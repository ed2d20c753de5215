package chordlab.store.halo;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Lookup;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.OverlayContext;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.RingNode;
import chordlab.api.protocol.SuccessorList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node of Halo's ring: its pointers, its rounds, and the parts that handle its messages. */
public final class HaloNode extends RingNode {
  private static final Handlers<HaloNode> HANDLERS =
      new Handlers<HaloNode>()
          .on(Routing.HaloFindSucc.class, (n, find) -> n.routing.onFindSucc(find))
          .on(Routing.HaloFindSuccResponse.class, (n, from, m) -> n.routing.onResponse(from, m))
          .on(Stabilization.HaloGetPred.class, (n, from, m) -> n.stabilization.onGetPred(from))
          .on(
              Stabilization.HaloGetPredResponse.class,
              (n, from, m) -> n.stabilization.onGetPredResponse(from, m))
          .on(Stabilization.HaloNotify.class, (n, from, m) -> n.stabilization.onNotify(from, m))
          .on(FailureDetector.HaloPing.class, (n, from, m) -> n.detector.onPing(from))
          .on(FailureDetector.HaloPong.class, (n, from, m) -> n.detector.onPong(from))
          .on(Joining.HaloJoin.class, (n, m) -> n.joining.onJoin(m))
          .on(Joining.HaloRejoin.class, (n, from, m) -> n.joining.onRejoin(from))
          .on(Joining.HaloJoinAck.class, (n, from, ack) -> n.joining.onJoinAck(from));

  final RingFactory options;
  final IdSpace ids;

  /** Halo knows a node by its name, which a restart does not change. */
  final Node byName;

  final Pointers pointers;
  final Routing routing;
  final Stabilization stabilization;
  final FailureDetector detector;
  final Joining joining;
  RingListener listener = RingListener.NONE;

  HaloNode(OverlayContext context, RingFactory options) {
    super(context);
    this.options = options;
    ids = context.ids();
    byName = node.acrossRestarts();
    pointers = new Pointers(self(), ids, options.tau());
    routing = new Routing(this);
    stabilization = new Stabilization(this);
    detector = new FailureDetector(this);
    joining = new Joining(this);
  }

  void startRounds() {
    node.every(options.period(), this::round);
  }

  /** Pings come after stabilization: a new successor must hear of a failure before it is asked. */
  private void round() {
    stabilization.stabilize();
    node.within(Purpose.ROUTING, stabilization::fixFinger);
    stabilization.fixSuccessor();
    detector.ping();
    joining.probe();
    context.maintained();
  }

  /** Tells a lesson what this node does. */
  void narrate(String deed) {
    node.say("Halo node " + self() + " " + deed + ".");
  }

  @Override
  public void join(Address contact) {
    joining.join(contact);
  }

  @Override
  public void lookup(Lookup lookup, Consumer<Answer> then) {
    routing.lookup(lookup, then);
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  @Override
  public @Nullable Address predecessor() {
    return pointers.predecessor() == null && pointers.isAlone() ? self() : pointers.predecessor();
  }

  @Override
  public SuccessorList successors() {
    return SuccessorList.of(pointers.successors(), pointers.isAlone());
  }

  @Override
  public List<Address> fingers() {
    return pointers.distinctFingers();
  }
}
