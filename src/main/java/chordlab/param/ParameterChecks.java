package chordlab.param;

import static chordlab.param.ParameterTable.GROW_TICKS;
import static chordlab.param.ParameterTable.IDS;
import static chordlab.param.ParameterTable.ID_BITS;
import static chordlab.param.ParameterTable.LATENCY;
import static chordlab.param.ParameterTable.MASS_FAILURE;
import static chordlab.param.ParameterTable.MASS_FAILURE_AT;
import static chordlab.param.ParameterTable.NODES;
import static chordlab.param.ParameterTable.START;
import static chordlab.param.ParameterTable.TICKS;
import static chordlab.param.ParameterTable.TIMEOUT;
import static chordlab.param.ParameterTable.VIRTUAL_NODES;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.sim.Latency;
import java.util.List;
import java.util.stream.Stream;

/** Refuses values that are each in range, and make no sense together. */
final class ParameterChecks {
  private ParameterChecks() {}

  static void check(Parameters p) {
    checkIdentifiers(p);
    checkTimes(p);
    Warmup.check(p);
    checkActions(p);
    checkChurn(p);
    checkVariants(p);
    require(p, ParameterTable.QUEUE_LENGTH, ParameterTable.SERVICE_TICKS);
    Latencies.warn(p);
    ChosenProtocols.of(p).check(p);
    if (!p.isDefault(ParameterTable.KEY_FILE)
        && p.get(ParameterTable.TRAFFIC_KEYS).orElse(0) > p.get(ParameterTable.KEYS)) {
      throw p.refuse(
          "trafficKeys exceeds the " + p.text(ParameterTable.KEYS) + " keys of keyFile; lower it",
          ParameterTable.TRAFFIC_KEYS);
    }
  }

  private static void checkVariants(Parameters p) {
    require(p, PlacementAndSuspicion.ZONES, PlacementAndSuspicion.PLACEMENT);
    require(p, PlacementAndSuspicion.SUSPECT_CHANCE, PlacementAndSuspicion.SUSPECT_HOSTS);
    if (!p.isDefault(PlacementAndSuspicion.PLACEMENT) && !p.hasTopology()) {
      p.warn(
          "placement gains nothing where latency does not depend on places; try latency=space:2:20");
    }
  }

  private static void checkChurn(Parameters p) {
    for (Parameter<?> rival :
        List.of(
            ParameterTable.JOIN_RATE,
            ParameterTable.LEAVE_RATE,
            ParameterTable.CRASH_RATE,
            START)) {
      exclude(p, ParameterTable.CHURN_TRACE, rival);
      exclude(p, ParameterTable.LIFETIME, rival);
    }
    Stream.of(ParameterTable.LIFETIME, MASS_FAILURE, IDS)
        .forEach(rival -> exclude(p, ParameterTable.CHURN_TRACE, rival));
    require(p, ParameterTable.DOWNTIME, ParameterTable.LIFETIME);
    Stream.of(ParameterTable.TRACE_FROM, ParameterTable.TRACE_TO, ParameterTable.TRACE_SPREAD)
        .forEach(part -> require(p, part, ParameterTable.CHURN_TRACE));
    if (p.isDefault(ParameterTable.CHURN_TRACE)) {
      require(p, ParameterTable.DEPARTURE, ParameterTable.LIFETIME);
      require(p, ParameterTable.RETURNING, ParameterTable.DOWNTIME);
    }
  }

  private static void exclude(Parameters p, Parameter<?> decider, Parameter<?> rival) {
    if (!p.isDefault(decider) && !p.isDefault(rival)) {
      throw p.refuse(decider.name() + " decides who is up; leave out " + rival.name(), rival);
    }
  }

  static void require(Parameters p, Parameter<?> part, Parameter<?> whole) {
    if (!p.isDefault(part) && p.isDefault(whole)) {
      p.warn(part.name() + " has no effect without " + whole.name());
    }
  }

  private static void checkIdentifiers(Parameters p) {
    var space = new IdSpace(p.get(ID_BITS));
    for (long id : p.get(IDS)) {
      if (space.wrap(id) != id) {
        throw p.refuse(
            "ids: %s does not fit in idBits=%s; set idBits=%s or more"
                .formatted(Long.toUnsignedString(id), space.bits(), bitsOf(id)),
            IDS);
      }
    }
    if (!p.get(IDS).isEmpty() && p.get(VIRTUAL_NODES) > 1) {
      throw p.refuse(
          "ids gives each host one identifier; leave out ids or virtualNodes", VIRTUAL_NODES);
    }
    long positions = (long) Timetables.hosts(p) * p.get(VIRTUAL_NODES);
    if (!space.fits(positions)) {
      throw p.refuse(
          "%s nodes do not fit on a ring of %s identifiers; lower nodes, or set idBits=%s or more"
              .formatted(positions, 1L << space.bits(), bitsOf(positions - 1)),
          ID_BITS,
          NODES);
    }
  }

  private static int bitsOf(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  private static void checkTimes(Parameters p) {
    long ticks = p.get(TICKS);
    if (p.get(MASS_FAILURE) > 0 && p.get(MASS_FAILURE_AT) > ticks) {
      throw p.refuse(
          "massFailureAt=%s lies after the traffic ends; lower it, or raise ticks=%s"
              .formatted(p.get(MASS_FAILURE_AT), ticks),
          MASS_FAILURE_AT);
    }
    if (p.get(START) == ParameterTable.Start.JOINS && p.get(GROW_TICKS).orElse(0L) > ticks) {
      throw p.refuse(
          "growTicks=%s outlasts the traffic; lower it, or raise ticks=%s"
              .formatted(p.text(GROW_TICKS), ticks),
          GROW_TICKS);
    }
    Latency latency = Latencies.of(p);
    if (p.get(TIMEOUT).orElse(Integer.MAX_VALUE) <= 2 * latency.shortest()) {
      throw p.refuse(
          "timeout=%s ends before any reply can arrive with latency=%s; use %s, or auto"
              .formatted(p.text(TIMEOUT), p.text(LATENCY), latency.fittingTimeout()),
          TIMEOUT);
    }
  }

  private static void checkActions(Parameters p) {
    long lastTick = p.get(TICKS) + p.get(ParameterTable.CALM_TICKS);
    var settings = new LiveSettings(p);
    for (Action action : p.get(ParameterTable.ACTIONS)) {
      try {
        action.requireWithin(lastTick, new IdSpace(p.get(ID_BITS)));
        if (action.kind() == Action.Kind.CHANGE) {
          settings.change(action.changed(), action.words().get(1), action.tick());
        }
      } catch (BadInput e) {
        throw p.refuse("actions: " + action + ": " + e.getMessage(), ParameterTable.ACTIONS);
      }
    }
  }
}
