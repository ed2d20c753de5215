package chordlab.store.recoverkv;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Handlers;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Message;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.Purpose;
import chordlab.api.protocol.Role;
import chordlab.api.protocol.StoreNode;
import org.jspecify.annotations.Nullable;

/**
 * A server's state in memory, which a restart loses: its mode, and whom it takes for the master.
 */
final class Server {
  /** A server tells the master of each change. */
  record ModeChanged(int rank, Mode mode) implements Message {}

  private static final Handlers<Server> HANDLERS =
      new Handlers<Server>()
          .on(ClientRequest.class, Server::onRequest)
          .on(Master.SetReplica.class, Server::onSetReplica)
          .on(Master.MasterBeat.class, Server::onMasterBeat)
          .on(ModeChanged.class, Server::onModeChanged)
          .on(Healing.FetchQueries.class, Server::onFetchQueries)
          .on(Healing.FetchMaster.class, Server::onFetchMaster)
          .on(Election.MasterStatus.class, Server::onMasterStatus)
          .on(Election.SendMaxUid.class, (to, uid) -> to.election.onMaxUid(uid))
          .on(Election.IdentifyMaster.class, (to, vote) -> to.election.onVote(vote))
          .on(Election.Rollback.class, Server::onRollback)
          .on(Takeover.ProposeTerm.class, Server::onProposeTerm);

  final StoreNode store;
  final Node node;
  final Options options;
  final Tables tables;
  final Peers peers;
  final int rank;
  final int majority;
  final Healing healing;
  final Election election;

  private Mode mode = Mode.ZOMBIE;
  private int master = Peers.NOBODY;
  private @Nullable Master asMaster;
  private long heardAt;

  Server(StoreNode store, RecoverKvFactory factory, Tables tables) {
    this.store = store;
    this.tables = tables;
    node = store.node;
    options = factory.options();
    rank = tables.rank;
    peers = new Peers(node, factory.servers(), rank);
    majority = factory.quorum().of(peers.size());
    healing = new Healing(this);
    election = new Election(this);
    node.every(options.heartbeat(), Purpose.REPAIR, this, Server::tick);
  }

  /** At tick 0, the first of the list is the master. */
  void begin() {
    mode = Mode.ALIVE;
    master = 0;
    if (rank == 0) {
      asMaster = new Master(this, true);
    }
  }

  /** Starts to heal after a restart. */
  void recover() {
    if (mode == Mode.ZOMBIE) {
      healing.begin();
    }
  }

  Mode mode() {
    return mode;
  }

  int master() {
    return master;
  }

  boolean leads() {
    return asMaster != null;
  }

  boolean isLedBy(Master candidate) {
    return asMaster == candidate;
  }

  private void tick() {
    if (asMaster != null) {
      asMaster.beat();
    }
    if (missesMaster()) {
      election.probeMaster(master);
    } else if (mode == Mode.READY) {
      election.tick();
    } else if (mode == Mode.ALIVE) {
      // Not while the master is silent: a hole that nobody can fill would keep it from voting.
      healing.scan();
    }
  }

  boolean missesMaster() {
    return mode == Mode.ALIVE && asMaster == null && node.now() - heardAt > options.silence();
  }

  void become(Mode next) {
    if (next != mode && master != Peers.NOBODY && master != rank) {
      peers.tell(master, new ModeChanged(rank, next));
    }
    mode = next;
  }

  void resetMasterTimeout() {
    heardAt = node.now();
  }

  /**
   * Learns the master from a peer. A peer may still name this server, not knowing that it has been
   * down.
   */
  void learnMaster(int other) {
    if (master == Peers.NOBODY && other != rank) {
      master = other;
      resetMasterTimeout();
    }
  }

  void loseMaster() {
    master = Peers.NOBODY;
    asMaster = null;
    become(Mode.READY);
  }

  void lead() {
    election.end();
    master = rank;
    become(Mode.ALIVE);
    node.say("Server " + node.self() + " is the master, at uid " + tables.highestUid() + ".");
    asMaster = new Master(this, false);
    asMaster.beat();
  }

  /** All terms are 0 without {@link Repair#TAKEOVER}, and then this does nothing. */
  void learnTerm(long term) {
    if (term > tables.promised && mode != Mode.DEAD) {
      tables.promised = term;
      if (asMaster != null) {
        node.measure(RecoverKvMeasures.MASTERS_DEPOSED, 1);
        node.within(Purpose.REPAIR, election::begin);
      }
    }
  }

  /** A clean StopServer. */
  void stop() {
    become(Mode.DEAD);
    asMaster = null;
    election.end();
  }

  void receive(Address from, Message message) {
    if (mode != Mode.DEAD) {
      HANDLERS.dispatch(this, from, message);
    }
  }

  private void onSetReplica(Address from, Master.SetReplica set) {
    node.reply(set, health(accept(set.entry())));
  }

  private void onMasterBeat(Address from, Master.MasterBeat beat) {
    node.reply(beat, health(follow(beat)));
  }

  private void onModeChanged(Address from, ModeChanged changed) {
    if (asMaster != null) {
      asMaster.noteMode(changed.rank, changed.mode);
    }
  }

  private void onFetchQueries(Address from, Healing.FetchQueries fetch) {
    node.reply(fetch, healing.answer(fetch));
  }

  private void onFetchMaster(Address from, Healing.FetchMaster fetch) {
    node.reply(fetch, new Healing.KnownMaster(master));
  }

  private void onMasterStatus(Address from, Election.MasterStatus probe) {
    node.reply(probe, new Election.StillMaster(leads()));
  }

  private void onProposeTerm(Address from, Takeover.ProposeTerm proposal) {
    node.reply(proposal, Takeover.answer(this, proposal));
  }

  private void onRequest(Address from, ClientRequest request) {
    if (request instanceof ClientRequest.GetValue get && !get.viaMaster()) {
      node.reply(request, read(get.key()));
    } else if (asMaster == null) {
      node.reply(request, new ClientRequest.Refused(master));
    } else {
      asMaster.serve(request, node.replyLater(request));
    }
  }

  ClientRequest.Response read(Key key) {
    if (mode != Mode.ALIVE) {
      return new ClientRequest.Refused(Peers.NOBODY);
    }
    store.countServed();
    return new ClientRequest.Done(tables.copy(key));
  }

  private Master.Health health(boolean accepted) {
    return new Master.Health(accepted, mode, tables.promised);
  }

  private boolean accept(Entry entry) {
    boolean accepts =
        mode.takesPuts() && entry.term() == tables.promised && entry.term() == tables.term();
    if (accepts) {
      tables.add(entry);
    }
    return accepts;
  }

  /** Of two masters in one term, the one with the lower priority gives way. */
  private boolean follow(Master.MasterBeat beat) {
    if (beat.term() < tables.promised
        || (asMaster != null && beat.term() == tables.promised && rank < beat.master())) {
      return false;
    }
    if (asMaster != null) {
      node.measure(RecoverKvMeasures.MASTERS_DEPOSED, 1);
      node.say("Master " + node.self() + " gives way to " + peers.name(beat.master()) + ".");
      asMaster = null;
    }
    tables.promised = beat.term();
    master = beat.master();
    resetMasterTimeout();
    election.end();
    if (beat.term() != tables.term()) {
      tables.beginTerm(beat.term(), false);
      healing.begin();
    } else if (mode == Mode.READY) {
      mode = Mode.ALIVE;
    }
    return true;
  }

  private void onRollback(Address from, Election.Rollback rollback) {
    long undone = tables.rollBack(rollback.uid());
    if (undone > 0) {
      node.measure(RecoverKvMeasures.PUTS_ROLLED_BACK, (double) undone);
      node.say("Server " + node.self() + " rolls back to uid " + rollback.uid() + ".");
    }
    node.reply(rollback, new Election.RolledBack());
  }

  Role role() {
    return Role.inGroup(
        leads(), (leads() ? "master, " : "") + mode + " at uid " + tables.highestUid());
  }
}
