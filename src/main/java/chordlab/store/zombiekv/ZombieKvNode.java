package chordlab.store.zombiekv;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.PendingOperation;
import chordlab.api.protocol.StoreNode;
import chordlab.api.protocol.UserCommand;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One node: a server, which may be idle, and a client. It passes each message to the part that
 * handles it.
 */
public final class ZombieKvNode extends StoreNode {
  static final List<String> COMMANDS =
      List.of(
          "subscribe KEY",
          "unsubscribe KEY",
          "addNode",
          "removeNode",
          "stop",
          "start",
          "shutDown",
          "initService",
          "lieOnReads",
          "lieOnWrites");

  private static final Handlers<ZombieKvNode> HANDLERS =
      new Handlers<ZombieKvNode>()
          .on(Server.ClientRequest.class, (to, from, request) -> to.server.onRequest(from, request))
          .on(Server.ZombieForward.class, ZombieKvNode::onForward)
          .on(Server.ZombieUpdate.class, (to, update) -> to.server.onUpdate(update))
          .on(Heartbeat.ZombiePing.class, (to, ping) -> to.server.heartbeat.onPing(ping))
          .on(Audit.ZombieCheckGet.class, (to, check) -> to.audit.onCheckGet(check))
          .on(
              Audit.ZombieCorrection.class,
              (to, from, answer) -> to.audit.onCorrection(from, answer))
          .on(Audit.ZombieCheckPut.class, (to, from, check) -> to.audit.onCheckPut(from, check))
          .on(Audit.ZombieDenial.class, (to, denial) -> to.audit.onDenial(denial))
          .on(Transfers.ZombieMoveData.class, (to, move) -> to.transfers.onMoveData(move))
          .on(Transfers.ZombieTransfer.class, (to, pairs) -> to.transfers.onTransfer(pairs))
          .on(
              Subscriptions.ZombieForget.class,
              (to, forget) -> to.server.subscriptions.onForget(forget))
          .on(Subscriptions.ZombieNotify.class, ZombieKvNode::onNotify);

  final Server server;

  private final Options options;
  private final Supplier<Address> admin;
  private final Client client;
  private final Audit audit;
  private final Transfers transfers;
  private Consumer<Key> onAnswer = key -> {};

  ZombieKvNode(ApplicationContext context, Options options, Supplier<Address> admin) {
    super(context);
    this.options = options;
    this.admin = admin;
    server = new Server(this, options);
    client = new Client(this, server, options);
    audit = new Audit(this, server, options);
    transfers = new Transfers(node, server.storage, options.batch());
  }

  void initialize(Metadata ring) {
    server.initialize(ring);
    client.connect();
  }

  void benchmark(BenchmarkLoad load, List<Key> keys) {
    onAnswer = new BenchmarkClient(node, context.client(), load, keys)::onAnswer;
  }

  void tellAdmin(Admin.Task task) {
    node.ask(admin.get(), task, ack -> {}, () -> {});
  }

  @Override
  public void joined() {
    node.ask(
        admin.get(), new Admin.ZombieEnlist(), welcome -> initialize(welcome.ring()), this::joined);
  }

  @Override
  public void prepareToLeave(Runnable ready) {
    Runnable again = () -> node.after(node.timeout(), () -> prepareToLeave(ready));
    node.ask(
        admin.get(),
        new Admin.ZombieResign(),
        ack -> (ack == ZombieAck.DONE ? ready : again).run(),
        again);
  }

  @Override
  public void read(Key key, PendingOperation operation) {
    client.send(
        new Server.ZombieGet(key),
        operation,
        (source, answer) -> {
          audit.afterGet(key, answer.copy(), source, answer.ring());
          operation.found(answer.copy());
          onAnswer.accept(key);
        });
  }

  @Override
  public void write(Copy copy, PendingOperation operation) {
    client.send(
        new Server.ZombiePut(copy),
        operation,
        (coordinator, answer) -> {
          audit.afterPut(copy, coordinator);
          operation.done();
          onAnswer.accept(copy.key());
        });
  }

  /** Long enough to outlast the death of a coordinator, or a rebuild that asks every holder. */
  @Override
  public long patience() {
    return Math.max(
            super.patience(),
            (long) ZombieKvFactory.WAITS_OF_RECOVERY * options.replicas() * node.longestWait())
        + 2 * options.detectionTicks();
  }

  @Override
  public void runCommand(UserCommand command) {
    switch (command.name()) {
      case "subscribe" ->
          client.send(
              new Server.ZombieSubscribe(command.keys().get(0)), null, (from, answer) -> {});
      case "unsubscribe" ->
          client.send(
              new Server.ZombieUnsubscribe(command.keys().get(0)), null, (from, answer) -> {});
      case "addNode" -> tellAdmin(new Admin.ZombieAddNode(null));
      case "removeNode" -> tellAdmin(new Admin.ZombieRemoveNode(node.self()));
      case "stop" -> switchService(ServiceState.STOPPED, ServiceState.STARTED);
      case "start" -> switchService(ServiceState.STARTED, ServiceState.STOPPED);
      case "shutDown" ->
          switchService(ServiceState.SHUT_DOWN, ServiceState.STARTED, ServiceState.STOPPED);
      case "initService" -> switchService(ServiceState.STOPPED, ServiceState.SHUT_DOWN);
      case "lieOnReads" -> server.liesOnReads = true;
      case "lieOnWrites" -> server.liesOnWrites = true;
      default -> super.runCommand(command);
    }
  }

  private void switchService(ServiceState to, ServiceState... from) {
    tellAdmin(new Admin.ZombieSwitch(Set.of(from), to));
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onForward(Address coordinator, Server.ZombieForward forward) {
    server.onForward(forward);
    audit.afterForward(coordinator, forward);
  }

  private void onNotify(Address coordinator, Subscriptions.ZombieNotify notification) {
    Copy copy = notification.copy();
    node.measure(ZombieKvMeasures.NOTIFICATIONS, 1);
    node.say(
        "Client %s is notified: %s is now %s."
            .formatted(
                self(), copy.key().name(), Objects.requireNonNullElse(copy.value(), "deleted")));
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    server.storage.forEach(visitor);
  }

  @Override
  public long revision() {
    return server.storage.revision();
  }
}
