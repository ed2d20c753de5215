package chordlab.explain;

import chordlab.api.protocol.Address;
import chordlab.observe.MembershipRecord;
import chordlab.sim.Router;
import java.util.Map;
import java.util.WeakHashMap;

/** When each node came and went. A node is forgotten once nothing names it any more. */
final class Lives {
  private record Change(long tick, MembershipRecord.Event event) {}

  private final Map<Address, Change> arrivals = new WeakHashMap<>();
  private final Map<Address, Change> departures = new WeakHashMap<>();

  void add(MembershipRecord change) {
    if (change.event() != MembershipRecord.Event.START) {
      (change.event().isArrival() ? arrivals : departures)
          .put(change.node().self(), new Change(change.tick(), change.event()));
    }
  }

  /** The tick at which a member joined; 0 for one of the first. */
  long joinedAt(Address node) {
    Change arrival = arrivals.get(node);
    return arrival == null ? 0 : arrival.tick;
  }

  /** The tick at which a member stopped, or {@link Router#NEVER}. */
  long departedAt(Address node) {
    Change departure = departures.get(node);
    return departure == null ? Router.NEVER : departure.tick;
  }

  /** Of a member, as in "joined at tick 412". */
  String arrival(Address node) {
    Change arrival = arrivals.get(node);
    if (arrival == null) {
      return "had been a member from the start";
    }
    return (arrival.event == MembershipRecord.Event.RESTART ? "rejoined" : "joined")
        + " at tick "
        + arrival.tick;
  }

  /** Of a node that is dead, as in "crashed at tick 412". */
  String departure(Address node) {
    Change departure = departures.get(node);
    if (departure == null) {
      return "stopped before it had joined";
    }
    return (departure.event == MembershipRecord.Event.CRASH ? "crashed" : "left")
        + " at tick "
        + departure.tick;
  }
}
