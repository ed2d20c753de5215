package chordlab.store.pbft;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Role;
import chordlab.store.group.Result;
import chordlab.store.pbft.Messages.Checkpoint;
import chordlab.store.pbft.Messages.ClientReply;
import chordlab.store.pbft.Messages.ClientRequest;
import chordlab.store.pbft.Messages.Commit;
import chordlab.store.pbft.Messages.Decided;
import chordlab.store.pbft.Messages.FetchState;
import chordlab.store.pbft.Messages.NewView;
import chordlab.store.pbft.Messages.PrePrepare;
import chordlab.store.pbft.Messages.Prepare;
import chordlab.store.pbft.Messages.Relayed;
import chordlab.store.pbft.Messages.State;
import chordlab.store.pbft.Messages.Status;
import chordlab.store.pbft.Messages.ViewChange;

/** One replica, which follows the protocol. It hands each message to the part that handles it. */
final class Replica {
  private static final Handlers<Replica> HANDLERS =
      new Handlers<Replica>()
          .on(Prepare.class, (replica, prepare) -> replica.ordering.onPrepare(prepare))
          .on(Commit.class, (replica, commit) -> replica.ordering.onCommit(commit))
          .on(PrePrepare.class, (replica, proposal) -> replica.ordering.onPrePrepare(proposal))
          .on(
              ClientRequest.class,
              (replica, request) -> replica.ordering.onRequest(request.command()))
          .on(Relayed.class, (replica, relayed) -> replica.ordering.await(relayed.command()))
          .on(Status.class, (replica, status) -> replica.retransmission.onStatus(status))
          .on(Decided.class, (replica, decided) -> replica.retransmission.onDecided(decided))
          .on(Checkpoint.class, (replica, vote) -> replica.checkpoints.onCheckpoint(vote))
          .on(FetchState.class, (replica, fetch) -> replica.checkpoints.onFetch(fetch))
          .on(State.class, (replica, transfer) -> replica.checkpoints.onState(transfer))
          .on(ViewChange.class, (replica, vote) -> replica.views.onViewChange(vote))
          .on(NewView.class, (replica, newView) -> replica.views.onNewView(newView));

  final Node node;
  final Options options;
  final Roster roster;
  final int number;
  final ReplicaState state;
  final Ordering ordering;
  final Checkpoints checkpoints;
  final ViewChanges views;

  private final Retransmission retransmission;
  private final PbftNode store;
  private final Transport transport;

  Replica(PbftNode store, Roster roster, int number, ReplicaState state, Transport transport) {
    this.store = store;
    node = store.node;
    options = store.options;
    this.roster = roster;
    this.number = number;
    this.state = state;
    this.transport = transport;
    ordering = new Ordering(this);
    checkpoints = new Checkpoints(this);
    views = new ViewChanges(this);
    retransmission = new Retransmission(this);
    node.every(options.heartbeat(), Purpose.REPAIR, this, Replica::onHeartbeatTimer);
  }

  /** No handler looks at the sender, because a replica trusts only the signature in a message. */
  void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
    proceed();
  }

  private void onHeartbeatTimer() {
    ordering.forgetAbandoned();
    checkpoints.fetchIfDue();
    retransmission.sendStatus();
    proceed();
  }

  /** After each event, does all that has become possible. */
  void proceed() {
    do {
      ordering.execute();
    } while (ordering.propose());
    views.watch();
  }

  boolean isPrimary() {
    return roster.primary(state.view) == number;
  }

  /** The ticks after which a message that has had no effect is more likely lost than late. */
  long lag() {
    return 2L * node.timeout();
  }

  void tell(int replica, Message message) {
    transport.tell(replica, message);
  }

  void multicast(Purpose purpose, Message message) {
    node.within(
        purpose,
        () -> {
          for (int other = 0; other < roster.size(); other++) {
            if (other != number) {
              transport.tell(other, message);
            }
          }
        });
  }

  void answer(Result result) {
    store.countServed();
    node.within(
        Purpose.OPERATION, () -> transport.answer(new ClientReply(state.view, result, number)));
  }

  /** Records a measure, unless this replica is faulty. */
  void measure(Measure measure, double value) {
    if (!options.isFaulty(number)) {
      node.measure(measure, value);
    }
  }

  /** Counts and narrates a rare event, unless this replica is faulty. */
  void announce(Measure measure, String predicate) {
    if (!options.isFaulty(number)) {
      node.measure(measure, 1);
      node.say("Node " + node.self() + " " + predicate + ".");
    }
  }

  Role role() {
    String role = isPrimary() ? "primary in view " : "backup in view ";
    return Role.inGroup(
        state.active && isPrimary(),
        (options.isFaulty(number) ? "faulty, " : "")
            + (state.active ? role : "changing to view ")
            + state.view
            + (state.lacksState() ? ", fetching the state" : ""));
  }
}
