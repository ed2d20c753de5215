package chordlab.store.viewstamped;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Role;
import chordlab.store.group.Machine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The state of a node that is or has been a replica (figure 2). It hands each message to the
 * sub-protocol whose turn it is.
 */
final class Replica {
  enum Status {
    NORMAL,
    VIEW_CHANGE,
    RECOVERING,
    /** In a new group, without the state yet. */
    TRANSITIONING,
    /** Replaced, and keeping the state until the new group has it. */
    LEAVING,
    /** It only tells others of the latest epoch that it knows. */
    RETIRED
  }

  /** The last normal view of a replica that has had none in this epoch since it started. */
  static final long NEVER = -1;

  private static final Handlers<Replica> HANDLERS =
      new Handlers<Replica>()
          .on(
              Epochs.StartEpoch.class,
              (replica, start) -> replica.epochs.onStartEpoch(start.header()))
          .on(
              Epochs.EpochStarted.class,
              (replica, started) -> replica.epochs.onEpochStarted(started.header()))
          .on(StateTransfer.GetState.class, (replica, ask) -> replica.transfer.onGetState(ask))
          .on(StateTransfer.NewState.class, (replica, state) -> replica.transfer.onNewState(state))
          .on(Recovery.RecoveryResponse.class, Replica::onRecoveryResponse)
          .on(Header.ReplicaMessage.class, Replica::onViewMessage);

  /** For the messages of this replica's view, or of a later one. */
  private static final Handlers<Replica> VIEW_HANDLERS =
      new Handlers<Replica>()
          .on(Primary.PrimaryMessage.class, Replica::onPrimaryMessage)
          .on(Backup.PrepareOk.class, Replica::onPrepareOk)
          .on(ViewChange.StartView.class, ViewChange::onStartView)
          .on(Header.ReplicaMessage.class, Replica::passToViewChange);

  final ViewstampedNode store;
  final Node node;
  final Options options;
  final Address name;
  final OpLog log;
  final StateTransfer transfer;
  final Epochs epochs;
  private final StableStorage disk;

  private Status status = Status.RETIRED;
  private long lastNormal = NEVER;

  /** At most one of these four is set, by the status. */
  private @Nullable Primary primary;

  private @Nullable Backup backup;
  private @Nullable ViewChange viewChange;
  private @Nullable Recovery recovery;

  /** The tick since which it has waited for a primary. */
  private long waitingSince;

  /** It sends no DoViewChange before this tick, because it has granted a lease. */
  private long leasedUntil;

  private boolean hasHeartbeatTimer;
  private long lastHeartbeat;

  Replica(ViewstampedNode store, StableStorage disk) {
    this.store = store;
    this.disk = disk;
    node = store.node;
    options = store.options;
    name = store.name();
    log = new OpLog(store);
    transfer = new StateTransfer(this);
    epochs = new Epochs(this);
  }

  /** Starts as a member of the first group. */
  void startInFirstGroup(Configuration first, Machine.Snapshot data) {
    disk.configuration = first;
    log.restore(data, 0);
    becomeNormal(0);
  }

  /**
   * Begins recovery. The replica may have granted a lease just before its crash, so it assumes that
   * it has.
   */
  void restart() {
    if (configuration().members().contains(name)) {
      become(Status.RECOVERING);
      recovery = new Recovery(this);
      grantLease();
    }
  }

  Status status() {
    return status;
  }

  Configuration configuration() {
    return disk.configuration;
  }

  long view() {
    return disk.view;
  }

  long lastNormal() {
    return lastNormal;
  }

  @Nullable Primary primary() {
    return primary;
  }

  int quorum() {
    return store.factory.quorum().of(configuration().members().size());
  }

  Header header() {
    return new Header(configuration(), view(), name);
  }

  /** Whether its log is that of a view of this epoch. */
  boolean hasState() {
    return lastNormal != NEVER;
  }

  private void become(Status next) {
    status = next;
    primary = null;
    backup = null;
    viewChange = null;
    recovery = null;
    resetTimeout();
    if (!hasHeartbeatTimer && next != Status.RETIRED) {
      hasHeartbeatTimer = true;
      lastHeartbeat = node.now();
      node.every(options.heartbeat(), Purpose.REPAIR, this, Replica::onHeartbeatTimer);
    }
  }

  /** Enters the normal case of a view. The log must already be that view's. */
  void becomeNormal(long view) {
    become(Status.NORMAL);
    disk.view = view;
    lastNormal = view;
    store.client.learn(new PrimaryLocation(configuration(), view));
    if (configuration().primaryOf(view) == name) {
      primary = new Primary(this);
    } else {
      backup = new Backup(this);
    }
  }

  /** From now on it takes no part in any earlier view, even after a restart. */
  void changeView(long view) {
    become(Status.VIEW_CHANGE);
    disk.view = view;
    var change = new ViewChange(this);
    viewChange = change;
    change.begin();
  }

  /** Moves on to view 0 of a later epoch. */
  void changeEpoch(Configuration next, Status as) {
    disk.configuration = next;
    disk.view = 0;
    store.client.learn(new PrimaryLocation(next, 0));
    if (as == Status.NORMAL) {
      becomeNormal(0);
    } else {
      become(as);
      lastNormal = as == Status.LEAVING ? 0 : NEVER;
    }
    if (as == Status.RETIRED) {
      log.erase();
    }
  }

  /** Whether a sub-protocol that has set a timer is still the active one. */
  boolean isCurrent(Object part) {
    return part.equals(backup) || part.equals(viewChange);
  }

  void resetTimeout() {
    waitingSince = node.now();
  }

  boolean hasWaitedTooLong() {
    return node.now() - waitingSince >= options.viewChangeTimeout();
  }

  void grantLease() {
    leasedUntil = node.now() + options.lease();
  }

  long leaseLeft() {
    return leasedUntil - node.now();
  }

  /** Tells the primary of its view how far its log goes, if it is a backup. */
  void acknowledge() {
    if (backup != null) {
      backup.onNewLog();
    }
  }

  private void onHeartbeatTimer() {
    if (node.now() - lastHeartbeat > 2L * options.heartbeat()) {
      resetTimeout(); // All timers were paused, the primary's too.
    }
    lastHeartbeat = node.now();
    if (primary != null) {
      primary.onHeartbeatTimer();
    } else if (backup != null && hasWaitedTooLong()) {
      say("has not heard from node " + configuration().primaryOf(view()) + callFor(view() + 1));
      changeView(view() + 1);
    } else if (viewChange != null) {
      viewChange.onHeartbeatTimer();
    } else if (recovery != null) {
      recovery.onHeartbeatTimer();
    } else {
      node.within(Purpose.MEMBERSHIP, epochs::onHeartbeatTimer);
    }
    epochs.followLog();
  }

  static String callFor(long view) {
    return ", and calls for view " + view;
  }

  void receive(Header.ReplicaMessage message) {
    Header header = message.header();
    if (epochs.admits(header)) {
      HANDLERS.dispatch(this, header.sender(), message);
      epochs.followLog();
    }
  }

  private void onRecoveryResponse(Address from, Recovery.RecoveryResponse response) {
    if (recovery != null) {
      recovery.onResponse(response);
    } else {
      onViewMessage(from, response);
    }
  }

  /** A new replica cannot take part in a view yet, but it learns whom to ask for the state. */
  private void onViewMessage(Address from, Header.ReplicaMessage message) {
    if (status == Status.NORMAL || status == Status.VIEW_CHANGE) {
      takePart(from, message);
    } else if (status == Status.TRANSITIONING && !(message instanceof Recovery.Recover)) {
      transfer.ask(from);
    }
  }

  private void takePart(Address from, Header.ReplicaMessage message) {
    long view = message.header().view();
    boolean callsForView =
        message instanceof ViewChange.Vote || message instanceof Recovery.Recover;
    if (callsForView && view > view()) {
      changeView(view);
    }
    if (message instanceof Recovery.Recover recover) {
      Recovery.answer(this, recover);
    } else if (view >= view()) {
      VIEW_HANDLERS.dispatch(this, from, message);
    }
  }

  private void onPrepareOk(Backup.PrepareOk ok) {
    if (primary != null) {
      primary.onPrepareOk(ok);
    }
  }

  private void passToViewChange(Header.ReplicaMessage message) {
    if (viewChange != null) {
      viewChange.receive(message);
    }
  }

  /** If the primary's view has begun without this replica, the replica must fetch the log first. */
  private void onPrimaryMessage(Address from, Primary.PrimaryMessage message) {
    resetTimeout();
    if (backup != null && message.header().view() == view()) {
      backup.onPrimaryMessage(message);
    } else {
      transfer.ask(from);
    }
  }

  void send(Address to, Message message) {
    store.acrossRestarts.tell(to, message);
  }

  void sendAll(List<Address> peers, Message message) {
    for (Address peer : peers) {
      if (peer != name) {
        send(peer, message);
      }
    }
  }

  void broadcast(Message message) {
    sendAll(configuration().members(), message);
  }

  void say(String predicate) {
    store.narrate(predicate);
  }

  @Nullable Role role() {
    long epoch = configuration().epoch();
    String view = "view " + view() + (epoch == 0 ? "" : " of epoch " + epoch);
    return switch (status) {
      case NORMAL ->
          Role.inGroup(primary != null, (primary != null ? "primary in " : "backup in ") + view);
      case VIEW_CHANGE -> Role.inGroup(false, "changing to " + view);
      case RECOVERING -> Role.inGroup(false, "recovering");
      case TRANSITIONING -> Role.inGroup(false, "entering epoch " + epoch);
      case LEAVING -> Role.inGroup(false, "handing over to epoch " + epoch);
      case RETIRED -> null;
    };
  }
}
