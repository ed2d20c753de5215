package chordlab.store.viewstamped;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Role;
import chordlab.api.protocol.UserCommand;
import chordlab.store.group.Command;
import chordlab.store.group.GroupStore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node: a client, and also a replica if a configuration names it. */
public final class ViewstampedNode extends GroupStore {
  /** A client keeps trying for the time of this many view changes. */
  private static final int PATIENCE = 6;

  private static final Handlers<ViewstampedNode> HANDLERS =
      new Handlers<ViewstampedNode>()
          .on(Header.ReplicaMessage.class, (store, message) -> store.asReplica().receive(message))
          .on(Client.ClientRequest.class, ViewstampedNode::onRequest)
          .on(Client.ClientReply.class, (store, reply) -> store.client.onReply(reply))
          .on(Client.Redirect.class, (store, redirect) -> store.client.onRedirect(redirect))
          .on(ReconfigurationClient.Reconfiguration.class, ViewstampedNode::onReconfiguration)
          .on(
              ReconfigurationClient.AskName.class,
              (store, ask) -> store.node.reply(ask, new ReconfigurationClient.Named(store.name())));

  final ViewstampedFactory factory;
  final Options options;

  /** Sends to a replica even if that has restarted since this node learned its address. */
  final Node acrossRestarts;

  final Client client;
  private final StableStorage disk;
  private @Nullable Replica replica;

  ViewstampedNode(ApplicationContext context, ViewstampedFactory factory) {
    super(context);
    this.factory = factory;
    options = factory.options();
    acrossRestarts = node.acrossRestarts();
    client = new Client(this);
    disk = context.disk(StableStorage.class, StableStorage::new);
    if (client.learn(new PrimaryLocation(disk.configuration, 0))) {
      asReplica().restart();
    }
  }

  /** The address by which configurations know this node. */
  Address name() {
    return context
        .disk(StableStorage.Name.class, () -> new StableStorage.Name(node.self()))
        .address();
  }

  @Nullable Replica replica() {
    return replica;
  }

  Replica asReplica() {
    if (replica == null) {
      replica = new Replica(this, disk);
    }
    return replica;
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onRequest(Address from, Client.ClientRequest request) {
    Primary primary = primary();
    if (primary == null) {
      client.refuse(from, request);
    } else {
      primary.onRequest(request.command());
      asReplica().epochs.followLog();
    }
  }

  private void onReconfiguration(ReconfigurationClient.Reconfiguration request) {
    Primary primary = primary();
    if (primary != null) {
      if (request.epoch() == disk.configuration.epoch()) {
        primary.onReconfiguration(request.members());
      }
      asReplica().epochs.followLog();
    }
  }

  private @Nullable Primary primary() {
    return replica == null ? null : replica.primary();
  }

  @Override
  protected long send(Command command, int attempt, PendingOperation operation) {
    return client.send(command, attempt, operation);
  }

  @Override
  public long patience() {
    return Math.max(super.patience(), PATIENCE * options.viewChangeTimeout() + options.lease());
  }

  @Override
  public void runCommand(UserCommand command) {
    switch (command.name()) {
      case "move" ->
          node.within(
              Purpose.MEMBERSHIP,
              () -> new ReconfigurationClient(this).move(command.numbers().get(0)));
      case "replace" ->
          node.within(
              Purpose.MEMBERSHIP,
              () -> new ReconfigurationClient(this).replace(command.words().get(0)));
      default -> node.within(Purpose.REPAIR, this::suspect);
    }
  }

  private void suspect() {
    if (replica == null || replica.status() != Replica.Status.NORMAL) {
      narrate("is in no view that it could end");
    } else {
      narrate("calls for view " + (replica.view() + 1));
      replica.changeView(replica.view() + 1);
      replica.epochs.followLog();
    }
  }

  /** Says a sentence whose subject is this node. */
  void narrate(String predicate) {
    node.say("Node " + node.self() + " " + predicate + ".");
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    if (replica != null) {
      replica.log.machine.forEachCopy(replica.log.open(), visitor);
    }
  }

  @Override
  public long revision() {
    return replica == null ? 0 : replica.log.revision();
  }

  @Override
  public @Nullable Role role() {
    return replica == null ? null : replica.role();
  }
}
