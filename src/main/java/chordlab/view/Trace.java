package chordlab.view;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.node.NodeNotice;
import chordlab.node.Operation;
import chordlab.observe.Journal;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.sim.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows the lookups: what each node does for them, their lengths, and the paths of a few. It also
 * follows the operations that a user starts.
 */
public final class Trace implements Journal {
  /** More paths than this make a tangle. */
  private static final int MOST_FOLLOWED = 2;

  /** The ticks for which a path stays after its lookup has ended. */
  static final int LINGER = 15;

  private static final class Route {
    final List<NodeNotice.Hop> hops = new ArrayList<>();
    final Set<Address> avoided = new LinkedHashSet<>();
    @Nullable LookupRecord ending;
  }

  private final Map<NodeNotice.Asked, Route> open = new LinkedHashMap<>();
  private final Map<NodeNotice.Asked, Route> followed = new LinkedHashMap<>();
  private final Map<Address, Ink> busy = new LinkedHashMap<>();
  private final List<LookupRecord> ended = new ArrayList<>();
  private final Set<Operation> ofUser = new LinkedHashSet<>();
  private final List<OperationRecord> answered = new ArrayList<>();
  private final SortedMap<Integer, Long> pathLengths = new TreeMap<>();
  private boolean followNext;

  /** Forgets what belongs to the ticks before this one. */
  void begin(long tick, boolean startsWithUsersQuestion) {
    busy.clear();
    answered.clear();
    ended.clear();
    followed.values().removeIf(route -> route.ending != null && route.ending.end() + LINGER < tick);
    followNext = startsWithUsersQuestion;
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof NodeNotice.Asked asked) {
      var route = new Route();
      open.put(asked, route);
      if (followNext || followed.size() < MOST_FOLLOWED) {
        followed.put(asked, route);
      }
      followNext = false;
    } else if (notice instanceof Operation.Began began && followNext) {
      ofUser.add(began.operation());
      followNext = false;
    } else if (notice instanceof NodeNotice.Served served) {
      busy.putIfAbsent(served.node(), Ink.ANSWERING);
    } else if (notice instanceof NodeNotice.Hop hop) {
      route(hop.lookup()).ifPresent(route -> route.hops.add(hop));

    } else if (notice instanceof NodeNotice.Avoided avoided) {
      route(avoided.lookup()).ifPresent(route -> route.avoided.add(avoided.node()));
    }
  }

  private Optional<Route> route(NodeNotice.Asked lookup) {
    return Optional.ofNullable(open.get(lookup));
  }

  @Override
  public void lookup(LookupRecord lookup) {
    Route route = Objects.requireNonNull(open.remove(lookup.asked()));
    route.ending = lookup;
    Answer answer = lookup.answer();
    if (answer != null && answer.owner() != null) {
      pathLengths.merge(answer.hops(), 1L, Long::sum);
    }
    busy.put(lookup.asked().origin(), Ink.ANSWERED);
    // Wrong answers are rare, and what a watcher most wants to see.
    if (lookup.outcome() == LookupRecord.Outcome.WRONG && followed.size() < 2 * MOST_FOLLOWED) {
      followed.put(lookup.asked(), route);
    }
    if (followed.containsKey(lookup.asked())) {
      ended.add(lookup);
    }
  }

  @Override
  public void operation(OperationRecord operation) {
    if (ofUser.remove(operation.operation())) {
      answered.add(operation);
    }
  }

  /** The user's operations that ended in this tick. */
  List<OperationRecord> answered() {
    return List.copyOf(answered);
  }

  /** For each number of hops, the lookups so far that took so many to name an owner. */
  SortedMap<Integer, Long> pathLengths() {
    return new TreeMap<>(pathLengths);
  }

  /** The followed lookups that ended in this tick. */
  List<LookupRecord> ended() {
    return List.copyOf(ended);
  }

  /** What the nodes do in this tick, unless they are idle. */
  Map<Address, Ink> activities() {
    Map<Address, Ink> activities = new LinkedHashMap<>(busy);
    open.keySet().forEach(asked -> activities.putIfAbsent(asked.origin(), Ink.ASKING));
    return activities;
  }

  /** The hops of each followed lookup, and then an arrow to the owner that it named. */
  List<Scene.Arrow> arrows() {
    List<Scene.Arrow> arrows = new ArrayList<>();
    for (Route route : followed.values()) {
      Ink ink = route.ending == null ? Ink.UNDER_WAY : inkOf(route.ending.outcome());
      for (NodeNotice.Hop hop : route.hops) {
        arrows.add(
            new Scene.Arrow(
                Scene.Layer.LOOKUPS,
                hop.from(),
                hop.to(),
                route.avoided.contains(hop.to()) ? Ink.UNANSWERED : ink));
      }
      Answer answer = route.ending == null ? null : route.ending.answer();
      if (answer != null && answer.owner() != null) {
        arrows.add(new Scene.Arrow(Scene.Layer.LOOKUPS, answer.lastHop(), answer.owner(), ink));
      }
    }
    return arrows;
  }

  private static Ink inkOf(LookupRecord.Outcome outcome) {
    return switch (outcome) {
      case CORRECT -> Ink.CORRECT;
      case WRONG -> Ink.WRONG;
      case FAILED, ABANDONED -> Ink.UNANSWERED;
    };
  }
}
