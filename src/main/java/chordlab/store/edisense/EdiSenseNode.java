package chordlab.store.edisense;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.UserCommand;
import java.util.function.Consumer;

/** One node of the cluster: its state on disk, and the parts that act on that state. */
public final class EdiSenseNode extends StoreNode {
  private static final Handlers<EdiSenseNode> HANDLERS =
      new Handlers<EdiSenseNode>()
          .on(Puts.EdiPut.class, (to, put) -> to.puts.onPut(put))
          .on(Query.EdiGet.class, Query::onGet)
          .on(Locator.EdiLocate.class, (to, ask) -> to.locator.onLocate(ask))
          .on(Recipient.EdiCanReceive.class, (to, ask) -> to.recipient.onCanReceive(ask))
          .on(
              Recipient.EdiConfirmReceive.class,
              (to, offer) -> to.recipient.onConfirmReceive(offer))
          .on(Recipient.EdiShard.class, (to, shard) -> to.recipient.onShard(shard))
          .on(Donor.EdiUpdateTable.class, (to, update) -> to.locator.onUpdateTable(update))
          .on(
              Recipient.EdiCommitAsStable.class,
              (to, commit) -> to.recipient.onCommitAsStable(commit))
          .on(Membership.EdiAskMembers.class, (to, ask) -> to.membership.onAskMembers(ask))
          .on(Membership.EdiJoin.class, (to, join) -> to.membership.onJoin(join))
          .on(Membership.EdiGoodbye.class, (to, goodbye) -> to.membership.onGoodbye(goodbye));

  final Options options;
  final PersistentState disk;
  final ReliableSender sender;
  final Locator locator;
  final Puts puts;
  final Donor donor;
  final Membership membership;
  private final Recipient recipient;

  EdiSenseNode(ApplicationContext context, Options options) {
    super(context);
    this.options = options;
    disk = context.disk(PersistentState.class, () -> new PersistentState(node.self()));
    if (disk.stage == PersistentState.Stage.LEFT || disk.members.degree() == 0) {
      // No member relies on the former address, so this node joins under its new one.
      disk.name = node.self();
      disk.stage = PersistentState.Stage.JOINING;
    }
    sender = new ReliableSender(node, disk.members);
    locator = new Locator(this);
    puts = new Puts(this);
    donor = new Donor(this);
    membership = new Membership(this);
    recipient = new Recipient(this);
    node.every(
        options.rebalancePeriod(), Purpose.REPAIR, new Rebalancer(this), Rebalancer::rebalance);
    if (options.lifetime() > 0) {
      node.every(options.sweepDelay(), Purpose.REPAIR, this, EdiSenseNode::sweep);
    }
    if (!disk.log.isEmpty()) {
      // Recovery need not wait for the overlay, since all addresses that it needs are on disk.
      node.within(Purpose.REPAIR, () -> node.after(1, donor::resume));
    }
    if (!disk.openPuts.isEmpty()) {
      node.within(Purpose.REPAIR, () -> node.after(1, puts::resume));
    }
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    new Query(
            this,
            new Query.Selection(key, 0, Long.MAX_VALUE, true),
            operation::isOver,
            operation::sentTo,
            rows -> operation.found(rows.isEmpty() ? null : rows.get(rows.size() - 1).copy()))
        .start();
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    puts.put(options.rowOf(copy), operation);
  }

  /** The observer expects one value for each key, so it is shown each device's latest row. */
  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    disk.replicas.values().forEach(replica -> replica.shard.forEachLatest(visitor));
  }

  @Override
  public long revision() {
    return disk.revision;
  }

  /** Garbage collection (section III-G). */
  private void sweep() {
    int swept = 0;
    for (Replica replica : disk.replicas.values()) {
      swept += replica.shard.sweep(node.now() - options.sweepDelay());
    }
    if (swept > 0) {
      disk.revision++;
      node.measure(EdiSenseMeasures.ROWS_SWEPT, swept);
    }
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  @Override
  public void joined() {
    node.within(Purpose.MEMBERSHIP, () -> membership.join(0));
  }

  @Override
  public void prepareToLeave(Runnable ready) {
    membership.leave(ready, 0);
  }

  @Override
  public void runCommand(UserCommand command) {
    var commands = new UserCommands(this, command.keys().get(0));
    switch (command.name()) {
      case "range" ->
          commands.range(command.numbers().get(0), command.numbers().get(1), patience());
      case "locate" -> commands.locate();
      case "donate" -> commands.donate();
      default -> super.runCommand(command);
    }
  }
}
