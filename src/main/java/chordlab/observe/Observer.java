package chordlab.observe;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Edge;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Members;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Outcome;
import chordlab.api.protocol.Overlay;
import chordlab.api.protocol.OverlayNode;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.RingTable;
import chordlab.api.protocol.Settings;
import chordlab.input.BadInput;
import chordlab.node.Factories;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.node.ProtocolStack;
import chordlab.observe.MembershipRecord.Event;
import chordlab.sim.Layers;
import chordlab.sim.Notice;
import chordlab.sim.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sees everything and changes nothing. It judges each tick by the state at the tick's end. */
public final class Observer {
  private final Router router;
  private final IdSpace ids;
  private final int successorListLength;
  private final Journal journal;
  private final TrueRing ring = new TrueRing();
  private final Counts counts = new Counts();
  private final JoinTimes joinTimes = new JoinTimes(counts);
  private final boolean deep;
  private final Monitors monitors = new Monitors();
  private final ProtocolMeasures measures = new ProtocolMeasures(monitors);
  private final LongFunction<Address> owners;
  private final Ledger ledger;
  private final LookupGrader lookups;
  private final OperationGrader operations;

  /** The hosts on which a member has stopped. */
  private final BitSet stoppedHosts = new BitSet();

  private Counts atLastSample = new Counts();
  private RingVerdict verdict;

  /**
   * An observer of a run that has no nodes yet.
   *
   * @param protocols each at the number of its layer
   * @param deep whether its samples take the costly measures too
   */
  public Observer(
      Router router,
      Settings settings,
      List<Protocol<?>> protocols,
      Factories factories,
      boolean deep,
      Journal journal) {
    this.deep = deep;
    this.router = router;
    this.ids = factories.ids();
    this.successorListLength = factories.overlay().successorListLength();
    this.journal = journal;
    var overlay = (Overlay<?>) protocols.get(Layers.OVERLAY);
    verdict =
        new RingVerdict(overlay.isAudited() ? RingVerdict.Kind.OK : RingVerdict.Kind.UNCHECKED, "");
    owners = ownership(overlay, settings);
    ledger = new Ledger(settings.replicas());
    lookups =
        new LookupGrader(
            router,
            this::owner,
            new LookupCauses(router, ring, settings, protocols),
            counts,
            journal);
    operations = new OperationGrader(router, ledger, counts, journal);
    for (int layer = 0; layer < protocols.size(); layer++) {
      if (layer != Layers.STORE || factories.store() != null) {
        monitors.add(
            layer, protocols.get(layer), new ProtocolView<>(this, router, settings, layer));
      }
    }
  }

  private <N extends OverlayNode> LongFunction<Address> ownership(
      Overlay<N> overlay, Settings settings) {
    var truth = new ProtocolView<N>(this, router, settings, Layers.OVERLAY);
    return key -> {
      Address owner = overlay.owner(key, truth);
      if (owner == null || !router.isUp(owner)) {
        throw new BadInput(
            "overlay="
                + overlay.name()
                + ": owner must return a member, and has returned "
                + owner);
      }
      return owner;
    };
  }

  /** The true owner of a key, by the overlay's rule. */
  public Address owner(long key) {
    return owners.apply(key);
  }

  void find(RingVerdict.Kind kind, String what) {
    if (kind.compareTo(verdict.kind()) > 0) {
      verdict = new RingVerdict(kind, "at tick " + router.now() + ", " + what);
    }
  }

  /** Takes in what the nodes have reported in one tick. */
  public void hear(List<Notice> notices) {
    if (notices.isEmpty()) {
      return;
    }
    router.setObserving(true);
    List<ProtocolStack> departures = new ArrayList<>();
    boolean isFirstRing = ring.size() == 0;
    if (isFirstRing) {
      ring.start(
          notices.stream()
              .filter(NodeNotice.Joined.class::isInstance)
              .map(notice -> ((NodeNotice.Joined) notice).node())
              .toList());
    }
    for (Notice notice : notices) {
      if (notice instanceof NodeNotice.Joined joined) {
        if (!isFirstRing) {
          ring.add(joined.node());
          lookups.joined(joined.node().self());
          counts.add(Count.JOINS, router.now() > 0 ? 1 : 0);
        }
        monitors.joined(joined.node());
        recordArrival(joined.node());
      } else if (notice instanceof NodeNotice.Departed departed && ring.remove(departed.node())) {
        departures.add(departed.node());
        counts.add(departed.crashed() ? Count.CRASHES : Count.LEAVES, 1);
        stoppedHosts.set(departed.node().host());
        journal.membership(
            new MembershipRecord(
                router.now(), departed.node(), departed.crashed() ? Event.CRASH : Event.LEAVE));
      }
    }
    notices.forEach(this::judge);
    if (!departures.isEmpty()) {
      monitors.departed(departures);
      lookups.abandonThoseOfTheDead();
      operations.endThoseOfTheDead();
    }
    monitors.forEach(Monitor::afterEvents);
    router.setObserving(false);
  }

  private void recordArrival(ProtocolStack node) {
    Event event = stoppedHosts.get(node.host()) ? Event.RESTART : Event.JOIN;
    journal.membership(
        new MembershipRecord(router.now(), node, router.now() == 0 ? Event.START : event));
  }

  private void judge(Notice notice) {
    journal.notice(notice);
    if (notice instanceof NodeNotice ofRing) {
      joinTimes.hear(ofRing, router.now());
    }
    if (notice instanceof NodeNotice.Hop hop) {
      counts.add(Count.HOPS_CHOSEN, 1);
      counts.add(Count.SHORTCUTS_CHOSEN, hop.isShortcut() ? 1 : 0);
    } else if (notice instanceof NodeNotice.Asked asked) {
      lookups.asked(asked);
    } else if (notice instanceof NodeNotice.Answered answered) {
      lookups.answered(answered.lookup(), answered.answer());
    } else if (notice instanceof NodeNotice.Avoided avoided) {
      lookups.avoided(avoided);
    } else if (notice instanceof Notice.Reported report) {
      monitors.reported(report);
    } else if (notice instanceof Notice.Measured event) {
      measures.add(event);
    } else if (notice instanceof Operation.Began began) {
      operations.began(began.operation());
    } else if (notice instanceof Operation.Ended ended) {
      operations.ended(ended.operation(), ended.outcome(), ended.read());
    }
  }

  /** Books a copy that was stored before the first tick as a put by its owner. */
  public void preloaded(Copy copy) {
    ledger.acknowledge(copy);
    var put = new Operation(owner(copy.key().id()), copy.key(), copy, 0);
    journal.operation(new OperationRecord(put, 0, Outcome.OK, copy.value(), false));
  }

  /** Whether every lookup and operation of the traffic has ended. */
  public boolean isIdle() {
    return lookups.isIdle() && operations.isIdle();
  }

  /** Ends every lookup and operation that is still in flight, as if its node had gone away. */
  public void cutOff() {
    counts.add(Count.CUT_OFF, lookups.cutOff() + operations.cutOff());
  }

  /** Takes stock, checks the ring, and writes the result to the journal. */
  public Sample sample() {
    router.setObserving(true);
    Snapshot members = ring.snapshot();
    boolean ideal = IdealRing.holds(members, successorListLength);
    monitors.forEach(monitor -> monitor.onSample(ideal));
    counts.add(Count.MESSAGES, router.delivered() - counts.get(Count.MESSAGES));
    var sample =
        new Sample(
            router.now(),
            members.size(),
            members.hosts(),
            ideal ? 0 : IdealRing.successorsWrong(members),
            ideal,
            ledger.census(members),
            deep && members.isRing() ? DeepSample.of(members, router, ids) : null,
            measures.sample(router.now()),
            counts.minus(atLastSample));
    atLastSample = counts.minus(new Counts());
    router.setObserving(false);
    journal.sample(sample);
    return sample;
  }

  /** Whether the ring is ideal now. Unlike a sample, this leaves no trace. */
  public boolean isIdeal() {
    return IdealRing.holds(ring.snapshot(), successorListLength);
  }

  /** Why the ring is not ideal now, for the first member that is at fault. */
  public Optional<String> flaw() {
    return IdealRing.flaw(ring.snapshot(), successorListLength);
  }

  /** A member whose successor list is marked as closed, although it lacks a member. */
  public Optional<Address> wronglyClosed() {
    return IdealRing.wronglyClosed(ring.snapshot());
  }

  /** The members with their pointers, if the overlay is a ring. */
  public Members<RingTable> ringTables(Settings settings) {
    return new ProtocolView<>(this, router, settings, Layers.OVERLAY);
  }

  /** The state of the stored data now. */
  public KeyCensus census() {
    return ledger.census(ring.snapshot());
  }

  /** Whether a later write of a copy's key has been acknowledged. */
  public boolean isOutdated(Copy copy) {
    Floor floor = ledger.floor(copy.key().number());
    return floor != null && !floor.isMetBy(copy);
  }

  /** The protocols' own measures: each state as it is now, and each other over the run so far. */
  public Map<String, Double> measures() {
    return measures.now();
  }

  /** Those measures over the whole run. */
  public ProtocolMeasures protocolMeasures() {
    return measures;
  }

  /** The true ring. */
  public TrueRing ring() {
    return ring;
  }

  /** The totals so far; messages as of the last sample. */
  public Counts counts() {
    return counts;
  }

  /** The verdict on the ring so far. */
  public RingVerdict verdict() {
    return verdict;
  }

  /** Every member as it is now, by identifier. */
  public Stream<NodeRecord> nodes() {
    Snapshot members = ring.snapshot();
    int[] inLinks = new int[members.size()];
    int[] owned = new int[members.size()];
    ledger.storedKeys().forEach(key -> owned[members.ownerOf(owner(key.id()).id())]++);
    boolean hasFingers =
        members.members().stream()
            .anyMatch(
                node -> node.isRing() && (members.size() == 1 || !node.ring().fingers().isEmpty()));
    members.members().stream()
        .flatMap(
            node ->
                hasFingers
                    ? node.ring().fingers().stream()
                    : node.overlay().edges().stream().map(Edge::to).distinct())
        .filter(peer -> members.indexOf(peer) != Snapshot.GONE)
        .forEach(finger -> inLinks[members.indexOf(finger)]++);
    return IntStream.range(0, members.size())
        .mapToObj(
            i ->
                new NodeRecord(
                    members.members().get(i),
                    inLinks[i],
                    owned[i],
                    members.members().get(i).keysHeld().size(),
                    members.members().get(i).messagesReceived(),
                    hasFingers ? IdealRing.fingersRight(members, i, ids) : null));
  }
}
