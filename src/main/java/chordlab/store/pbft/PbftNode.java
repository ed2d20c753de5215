package chordlab.store.pbft;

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
import chordlab.store.group.Machine;
import chordlab.store.group.Result;
import chordlab.store.pbft.Messages.ClientReply;
import chordlab.store.pbft.Messages.ClientRequest;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One node: a client (section 4.1), and a replica too if its disk says so. */
public final class PbftNode extends GroupStore {
  /** All that is on disk. A replica that comes back without it is only a client. */
  private static final class Disk {
    @Nullable Roster roster;
    int number;

    /**
     * One state, or one for each twin of a faulty replica; none on a node that is only a client.
     */
    List<ReplicaState> states = List.of();
  }

  /**
   * The timeouts after which a client retries. They allow for five message delays, and the wait for
   * a place in a batch.
   */
  private static final int RETRY = 4;

  /**
   * However short the backups' timeout is, a client keeps trying for the time of this many first
   * attempts.
   */
  private static final int MIN_ATTEMPTS = 16;

  /** A later attempt waits longer than the first, by up to this factor. */
  private static final int MAX_BACKOFF = 3;

  /**
   * A newcomer asks up to this many of the overlay's contacts for the roster before its first
   * operation.
   */
  private static final int ROSTER_ATTEMPTS = 16;

  private static final Handlers<PbftNode> HANDLERS =
      new Handlers<PbftNode>()
          .on(ClientReply.class, PbftNode::onReply)
          .on(Roster.AskRoster.class, PbftNode::onAskRoster)
          .otherwise(PbftNode::passToReplica);

  final Options options;

  private final Disk disk;

  /** By the number of a session, each replica's latest answer to its open command. */
  private final Map<Integer, Map<Integer, ClientReply>> replies = new TreeMap<>();

  private @Nullable Replica replica;
  private @Nullable FaultyReplica faultyReplica;

  /** As a client, the latest view that it knows of. */
  private long view;

  PbftNode(ApplicationContext context, Options options) {
    super(context);
    this.options = options;
    disk = context.disk(Disk.class, Disk::new);
    startReplica();
  }

  void preload(Roster roster, Machine.Snapshot first) {
    disk.roster = roster;
    disk.number = roster.replicas().indexOf(node.self());
    if (disk.number >= 0) {
      int count = options.isFaulty(disk.number) ? FaultyReplica.twinsFor(options.fault()) : 1;
      disk.states = Stream.generate(() -> new ReplicaState(options, first)).limit(count).toList();
      startReplica();
    }
  }

  private void startReplica() {
    Roster roster = disk.roster;
    if (roster == null || disk.states.isEmpty()) {
      return;
    }
    // A host that returns with its disk may have another identifier, and is then no replica.
    if (roster.replicas().get(disk.number).id() != node.self().id()) {
      disk.states = List.of();
    } else if (options.isFaulty(disk.number)) {
      faultyReplica = new FaultyReplica(this, roster, disk.number, disk.states);
      replica = faultyReplica.twins.get(0);
    } else {
      replica =
          new Replica(
              this, roster, disk.number, disk.states.get(0), new Transport.Direct(node, roster));
    }
  }

  @Override
  public void joined() {
    node.within(Purpose.MEMBERSHIP, () -> askForRoster(ROSTER_ATTEMPTS));
  }

  private void askForRoster(int tries) {
    if (disk.roster != null || tries == 0) {
      return;
    }
    List<Address> known = context.contacts();
    if (!known.isEmpty()) {
      node.ask(
          known.get(node.random(known.size())),
          new Roster.AskRoster(),
          roster -> disk.roster = roster,
          () -> askForRoster(tries - 1));
    }
  }

  @Override
  public void receive(Address from, Message message) {
    HANDLERS.dispatch(this, from, message);
  }

  private void onAskRoster(Roster.AskRoster ask) {
    if (disk.roster != null) {
      node.reply(ask, disk.roster);
    }
  }

  private void passToReplica(Address from, Message message) {
    if (faultyReplica != null) {
      faultyReplica.receive(from, message);
    } else if (replica != null) {
      replica.receive(from, message);
    }
  }

  @Override
  protected long send(Command command, int attempt, PendingOperation operation) {
    if (attempt == 0) {
      replies.remove(command.session().number());
    }
    Roster roster = disk.roster;
    if (roster == null) {
      askForRoster(1);
      return node.longestWait();
    }
    var request = new ClientRequest(command);
    Node acrossRestarts = node.acrossRestarts();
    if (attempt == 0) {
      Address primary = roster.replicas().get(roster.primary(view));
      operation.sentTo(primary);
      acrossRestarts.tell(primary, request);
    } else {
      roster.replicas().forEach(each -> acrossRestarts.tell(each, request));
    }
    return (long) RETRY * node.timeout() * Math.min(attempt + 1, MAX_BACKOFF);
  }

  /**
   * A client accepts a result that f + 1 replicas agree on, and takes the lowest of their views as
   * the current one.
   */
  private void onReply(ClientReply reply) {
    Result result = reply.result();
    Roster roster = disk.roster;
    if (roster == null || awaiting(result) == null) {
      return;
    }
    Map<Integer, ClientReply> heard =
        replies.computeIfAbsent(result.session().number(), first -> new TreeMap<>());
    heard.put(reply.replica(), reply);
    List<ClientReply> alike =
        heard.values().stream().filter(other -> other.result().equals(result)).toList();
    if (alike.size() >= roster.weakQuorum()) {
      view = Math.max(view, alike.stream().mapToLong(ClientReply::view).min().orElseThrow());
      if (alike.size() < heard.size()) {
        node.measure(PbftMeasures.REPLIES_OUTVOTED, heard.size() - alike.size());
      }
      replies.remove(result.session().number());
      answer(result);
    }
  }

  @Override
  public long patience() {
    return Math.max(options.patience(), (long) MIN_ATTEMPTS * RETRY * node.timeout());
  }

  @Override
  public void runCommand(UserCommand command) {
    if (replica != null && replica.state.active) {
      replica.views.suspect();
    } else {
      node.say(
          "Node " + node.self() + (replica == null ? " is no replica." : " is between views."));
    }
  }

  /** For the monitor: this node's state, if it is a correct replica. */
  Stream<ReplicaState> correctStates() {
    return faultyReplica == null ? disk.states.stream() : Stream.empty();
  }

  @Override
  public void forEachCopy(Consumer<Copy> visitor) {
    if (replica != null) {
      replica.state.forEachCopy(visitor);
    }
  }

  @Override
  public long revision() {
    return replica == null ? 0 : replica.state.machine.revision() + replica.state.certifications;
  }

  @Override
  public @Nullable Role role() {
    return replica == null ? null : replica.role();
  }
}
