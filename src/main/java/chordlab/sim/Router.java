package chordlab.sim;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries every message and rings every timer, a tick at a time. It belongs to whoever drives the
 * run; agents never see it.
 *
 * <p>Each live node has a slot, by which the {@link Sorter} orders a tick's events. Several threads
 * give exactly the result of one.
 */
public final class Router {
  /** The tick of what will not happen. */
  public static final long NEVER = Long.MAX_VALUE;

  /** Fewer events than these are not worth waking a thread for. */
  private static final int GRAIN = 2000;

  /** Each worker looks at all events of a tick to find its own, so more workers gain little. */
  private static final int USEFUL_THREADS = 8;

  final Network network;
  final Latency latency;
  @Nullable Wiretap tap;

  /** By slot. An address leads to its node only through this, so it keeps no dead one in memory. */
  @Nullable Link[] links = new Link[16];

  /** Counts the ticks that were shared among workers. */
  long round;

  /** Buffers that any worker may use again. */
  final Deque<EventBuffer> spare = new ConcurrentLinkedDeque<>();

  final PeriodicTimers periodic = new PeriodicTimers();

  private final long seed;
  private final MessageCounter.Types types = new MessageCounter.Types();

  private final Worker first;
  private Worker[] workers;

  /** While a tick is shared, the first slot of each worker. */
  private int @Nullable [] bounds;

  private int threads = 1;
  private int grain = GRAIN;
  private int slots;
  private double loss;
  Suspicion suspicion = Suspicion.NONE;
  boolean paused;
  int extraDelay;

  /** A bit for each layer whose messages are held to the {@link MessageRules}. */
  int checkedLayers;

  boolean observing;

  /** Null if no message takes service time. */
  @Nullable ServiceQueues queues;

  private @Nullable Cut cut;
  private long now;
  private long connected;
  private long fingerprint;

  /** A router at tick 0. */
  public Router(Network network, long seed) {
    this.network = network;
    this.latency = network.latency();
    this.seed = seed;
    this.loss = network.loss();
    first = new Worker(this, types);
    workers = new Worker[] {first};
  }

  /** The threads for a run that has the machine to itself. */
  public static int fittingThreads() {
    return Math.min(USEFUL_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** Shares each tick that is busy enough among up to so many threads. */
  public void useThreads(int count) {
    useThreads(count, GRAIN);
  }

  /** The same, with the fewest events for which a thread is used. */
  public void useThreads(int count, int fewestEvents) {
    threads = count;
    grain = fewestEvents;
  }

  /** Gives a new node its address and its random streams. */
  public Link connect(long id, int host) {
    connected++;
    int slot = first.vacated.isEmpty() ? slots++ : first.vacated.popInt();
    if (slot == links.length) {
      links = Arrays.copyOf(links, slot + slot / 2);
    }
    var link =
        new Link(
            this,
            new Peer(id, host, slot),
            RandomStream.of(seed, "node", connected),
            RandomStream.of(seed, "wire", connected));
    links[slot] = link;
    if (queues != null) {
      queues.connect(link.peer);
    }
    return link;
  }

  /** Lets {@link Node#acrossRestarts} reach a node's next life, if that has kept its identifier. */
  public void forward(Address former, Address next) {
    if (former.id() == next.id()) {
      ((Peer) next).follow((Peer) former);
    }
  }

  /** Connects a machine that is no member, and never fails. */
  public Link connectAdmin() {
    return connect(0, Integer.MAX_VALUE);
  }

  /** While the observer runs, a checked layer that sends is refused. */
  public void setObserving(boolean isObserving) {
    observing = isObserving;
  }

  /** From now on, refuses each message of a layer that breaks the {@link MessageRules}. */
  public void checkMessagesOf(int layer) {
    checkedLayers |= 1 << layer;
  }

  /**
   * Before any node connects: the ticks that a host takes for each message that takes time, and how
   * many its queue holds.
   */
  public void serveIn(double ticks, int queueLength) {
    queues = ticks > 0 ? new ServiceQueues(ticks, queueLength) : null;
  }

  /** From now on a message vanishes with this chance. */
  public void lose(double chance) {
    loss = chance;
  }

  /** From now on a message takes up to so many ticks longer, at random. */
  public void delay(int ticks) {
    extraDelay = ticks;
  }

  void disconnect(Link link) {
    links[link.slot] = null;
    if (queues != null) {
      queues.disconnect(link.peer);
    }
    worker(link).vacated.add(link.slot);
  }

  /** The worker that serves a node at this moment. */
  Worker worker(Link link) {
    int[] starts = bounds;
    if (starts == null) {
      return first;
    }
    int worker = 0;
    while (link.slot >= starts[worker + 1]) {
      worker++;
    }
    return workers[worker];
  }

  /** The conditions under which messages travel. */
  public Network network() {
    return network;
  }

  /** The current tick. */
  public long now() {
    return now;
  }

  /** The next tick at which something is due, or {@link #NEVER}. */
  public long nextTick() {
    long next = NEVER;
    for (Worker worker : workers) {
      next = Math.min(next, worker.outbox.agenda.nextTick());
    }
    return next;
  }

  /** Moves the clock forward, but not past anything that is due. */
  public void advanceTo(long tick) {
    if (tick <= now || tick > nextTick()) {
      throw new IllegalArgumentException("cannot go from tick " + now + " to " + tick);
    }
    now = tick;
  }

  /** Delivers the messages and rings the timers of the current tick. */
  public void deliver() {
    List<Batch> batches = new ArrayList<>(workers.length);
    for (Worker worker : workers) {
      Batch batch = worker.outbox.agenda.take(now);
      if (batch != null) {
        batches.add(batch);
      }
    }
    if (batches.isEmpty()) {
      return;
    }
    var due = new Due(batches);
    boolean mayShare = tap == null && (queues == null || !queues.isAnyShared());
    int shares = mayShare ? Math.min(threads, due.size / grain) : 1;
    if (shares > 1) {
      share(due, shares);
    } else {
      first.deliver(due, 0, slots);
    }
    batches.forEach(Batch::recycle);
    long deliveries = due.checksum;
    for (Worker worker : workers) {
      deliveries -= worker.undelivered;
      worker.undelivered = 0;
    }
    if (deliveries != 0) {
      fingerprint = IdSpace.mix(IdSpace.mix(fingerprint + now) + deliveries);
    }
  }

  private void share(Due due, int shares) {
    while (workers.length < shares) {
      workers = Arrays.copyOf(workers, workers.length + 1);
      workers[workers.length - 1] = new Worker(this, types);
    }
    int[] starts = due.bounds(shares, slots);
    bounds = starts;
    IntStream.range(0, shares)
        .parallel()
        .forEach(worker -> workers[worker].deliver(due, starts[worker], starts[worker + 1]));
    bounds = null;
    round++;
    for (int worker = 1; worker < shares; worker++) {
      first.outbox.notices.addAll(workers[worker].outbox.notices);
      workers[worker].outbox.notices.clear();
      first.vacated.addAll(workers[worker].vacated);
      workers[worker].vacated.clear();
    }
  }

  /** What agents have reported since the last call, in order. */
  public List<Notice> takeNotices() {
    List<Notice> taken = first.outbox.notices;
    if (taken.isEmpty()) {
      return List.of();
    }
    first.outbox.notices = new ArrayList<>();
    return taken;
  }

  boolean loses(int fromHost, int toHost, RandomStream random) {
    return (cut != null && cut.blocks(fromHost, toHost))
        || (loss > 0 && random.nextDouble() < loss);
  }

  /** From now on no message vanishes or is held up, and no answer is taken for silence. */
  public void stopLoss() {
    loss = 0;
    extraDelay = 0;
    suspicion = Suspicion.NONE;
  }

  /** Lets the failure detectors err. */
  public void suspect(Suspicion errors) {
    suspicion = errors;
  }

  /** While it is paused, periodic tasks let their turns pass. */
  public void pause(boolean pause) {
    paused = pause;
  }

  /** Lets the periodic tasks follow a change of the parameters that their periods come from. */
  public void adjustPeriods() {
    periodic.adjust(this, workers);
  }

  /** Splits the network, or with null makes it whole. Messages under way still arrive. */
  public void cut(@Nullable Cut partition) {
    cut = partition;
  }

  /** The present partition, if any. */
  public @Nullable Cut cut() {
    return cut;
  }

  /** Shows every message from now on to a wiretap, or to none. A tapped run uses one thread. */
  public void tap(@Nullable Wiretap wiretap) {
    tap = wiretap;
  }

  /** Whether a node is alive. */
  public boolean isUp(Address peer) {
    Link link = links[((Peer) peer).slot];
    return link != null && link.self() == peer;
  }

  /** The messages that have reached a live node. */
  public long delivered() {
    long delivered = 0;
    for (Worker worker : workers) {
      delivered += worker.delivered;
    }
    return delivered;
  }

  /** For probes: the same. */
  public long getMessagesDelivered() {
    return delivered();
  }

  /** For probes: the messages that are on their way, or wait in a host's queue. */
  public long getMessagesInFlight() {
    return counts().stream().mapToLong(MessageCount::inFlight).sum();
  }

  /** For probes: the messages that the network has lost. */
  public long getMessagesLost() {
    return counts().stream().mapToLong(MessageCount::lost).sum();
  }

  /** For probes: the messages whose receiver had died. */
  public long getMessagesToTheDead() {
    return counts().stream().mapToLong(MessageCount::undeliverable).sum();
  }

  /** For probes: the present chance that a message is lost. */
  public double getLoss() {
    return loss;
  }

  @Override
  public String toString() {
    return "Router";
  }

  /** The ticks that several threads have shared. */
  public long sharedTicks() {
    return round;
  }

  /** A hash of the tick, sender, receiver and type of every delivery. */
  public long fingerprint() {
    return fingerprint;
  }

  /** The counts of all messages, by name of the type and then by purpose. */
  public List<MessageCount> counts() {
    return types.counts(Stream.of(workers).map(worker -> worker.outbox.counter).toList());
  }
}
