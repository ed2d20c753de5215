package chordlab.store.scatter;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Purpose;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group's Paxos leader. It proposes the versions of the replicated state, and sends the
 * heartbeats. It decides by its latest draft, but tells other groups only what is chosen.
 */
final class Leader {
  private static final Handlers<Leader> HANDLERS =
      new Handlers<Leader>()
          .on(Acceptor.Accepted.class, Leader::onAccepted)
          .on(LocalStorage.Sealed.class, Leader::onSealed)
          .on(Exclusions.Noted.class, (leader, noted) -> leader.exclusions.onNoted(noted))
          .otherwise(Leader::onMessageAboutChange);

  private static final Handlers<Leader> CHANGE_HANDLERS =
      new Handlers<Leader>()
          .on(
              Transactions.Prepare.class,
              (leader, prepare) -> leader.transactions.onPrepare(prepare.subject()))
          .on(Transactions.Vote.class, (leader, vote) -> leader.transactions.onVote(vote))
          .on(
              Transactions.Outcome.class,
              (leader, outcome) ->
                  leader.transactions.onOutcome(outcome.subject(), outcome.committed()))
          .on(
              Exclusions.Reconfigured.class,
              (leader, from, news) -> leader.exclusions.onReconfigured(from, news))
          .on(Policy.Apply.class, (leader, from, apply) -> leader.policy.onApply(from))
          .on(
              Policy.ChangeRequest.class,
              (leader, request) -> leader.policy.onChangeRequest(request))
          .on(LoadBalancer.GroupLoad.class, (leader, load) -> leader.policy.onLoad(load));

  final long ballot;
  final Followers followers;
  final Transactions transactions;
  final Exclusions exclusions;

  private final Replica replica;
  private final ScatterNode store;
  private final Policy policy;
  private @Nullable DataTransfer transfer;
  private @Nullable ReplicatedState draft;
  private @Nullable ReplicatedState chosen;
  private long proposed;

  Leader(Replica replica, long ballot) {
    this.replica = replica;
    this.ballot = ballot;
    store = replica.store;
    followers = new Followers(replica, ballot);
    transactions = new Transactions(replica, this);
    exclusions = new Exclusions(replica, this);
    policy = new Policy(replica, this);
  }

  /**
   * Continues from the state that the election found. If it found none, the group must first fetch
   * its data.
   */
  void begin(@Nullable ReplicatedState adopted) {
    if (adopted != null) {
      offer(adopted);
    } else {
      transfer =
          new DataTransfer(
              replica,
              initialData ->
                  offer(
                      ReplicatedState.first(
                          replica.configuration, initialData, replica.subRanges())));
    }
  }

  /** Starts with a state that all members have at tick 0. */
  void preload(ReplicatedState first) {
    draft = first;
    chosen = first;
    followers.preload();
  }

  ReplicatedState draft() {
    return Objects.requireNonNull(draft);
  }

  ReplicatedState chosen() {
    return Objects.requireNonNull(chosen);
  }

  /** Makes a changed draft the next version. */
  void propose(ReplicatedState changed) {
    offer(changed.next());
  }

  private void offer(ReplicatedState state) {
    draft = state;
    proposed = store.node.now();
    replica.view.members().forEach(this::sendDraft);
  }

  private void sendDraft(Address member) {
    store.outbox.send(
        member,
        new Acceptor.Accept(
            replica.configuration,
            ballot,
            store.node.now(),
            draft(),
            followers.copiesFor(member, draft)));
  }

  private boolean isPending() {
    return draft != null && (chosen == null || chosen.serial() < draft.serial());
  }

  void tick() {
    Map<Address, Long> suspects = followers.suspects();
    if (replica.view.size() - suspects.size() < replica.quorum()) {
      replica.stepDown();
      return;
    }
    if (transfer != null && draft == null) {
      transfer.tick();
    }
    if (isPending() && store.node.now() - proposed >= store.node.timeout()) {
      replica.view.members().stream()
          .filter(member -> !followers.hasAccepted(member, draft()))
          .forEach(this::sendDraft);
    }
    if (chosen != null) {
      store.node.within(
          Purpose.MEMBERSHIP,
          () -> {
            transactions.tick();
            exclusions.inform();
            policy.tick(suspects);
          });
    }
    followers.heartbeatSent();
    sendHeartbeats(true);
  }

  /**
   * An extra heartbeat, which is not regular, follows an Accept. That has already carried any data.
   */
  private void sendHeartbeats(boolean regular) {
    long backed =
        store.options.reads() == Options.Reads.LEASED ? followers.backedSince() : Long.MIN_VALUE;
    Map<Address, Long> heard = store.detector.report(replica.view);
    for (Address member : replica.view.members()) {
      store.outbox.send(
          member,
          new Acceptor.GroupHeartbeat(
              replica.configuration,
              ballot,
              store.node.now(),
              chosen,
              backed > Long.MIN_VALUE && mayLease(member) ? followers.leaseEnd(member, backed) : 0,
              policy.load(),
              heard,
              regular ? followers.copiesFor(member, chosen) : 0));
    }
  }

  /**
   * A suspect that answers again must get no lease on a sub-range that the draft is taking from it.
   */
  private boolean mayLease(Address member) {
    if (chosen == null || !draft().primaries().equals(chosen.primaries())) {
      return false;
    }
    ReplicatedState.Lock lock = draft().lock(Side.SUCCESSOR);
    return lock == null || !lock.change().drops(member);
  }

  void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onAccepted(Address from, Acceptor.Accepted accepted) {
    if (accepted.ballot() == ballot) {
      followers.heard(from, accepted);
      if (isPending() && followers.isChosen(draft())) {
        onChosen();
      }
    }
  }

  private void onSealed(Address from, LocalStorage.Sealed sealed) {
    if (transfer != null) {
      transfer.onSealed(from, sealed);
    }
  }

  /** A leader takes part in changes only once the group has chosen a state under its ballot. */
  private void onMessageAboutChange(Address from, Message message) {
    if (chosen != null) {
      CHANGE_HANDLERS.dispatch(this, from, message);
    }
  }

  private void onChosen() {
    ReplicatedState before = chosen;
    chosen = draft();
    if (before == null || !before.primaries().equals(chosen.primaries())) {
      sendHeartbeats(false);
    }
    if (before == null && transfer != null) {
      transfer.announce();
      transfer = null;
    }
    replica.learn(chosen);
    transactions.onChosen(before);
    if (before == null) {
      store.node.within(
          Purpose.MEMBERSHIP,
          () -> {
            exclusions.inform();
            policy.dropSuspects(followers.suspects());
          });
    }
  }
}
