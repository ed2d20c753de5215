package chordlab.param;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Protocol;
import chordlab.param.ParameterTable.Group;
import chordlab.plugin.Protocols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order in which the parameters are shown and written. */
final class ParameterGroups {
  private static final List<Group> COMMON =
      Stream.of(
              new Group(
                  "Ring",
                  List.of(
                      ParameterTable.NODES,
                      ParameterTable.VIRTUAL_NODES,
                      ParameterTable.ID_BITS,
                      ParameterTable.IDS,
                      ParameterTable.START,
                      ParameterTable.GROW_TICKS)),
              new Group(
                  "Run",
                  List.of(
                      ParameterTable.TICKS,
                      Warmup.TICKS,
                      ParameterTable.CALM_TICKS,
                      ParameterTable.DRAIN_TICKS,
                      ParameterTable.RANDOM_SEED,
                      ParameterTable.SAMPLE_TICKS)),
              new Group("Protocols", List.of(ParameterTable.OVERLAY, ParameterTable.EXTENSIONS)),
              new Group("Placement and failure detection", PlacementAndSuspicion.ALL),
              new Group(
                  "Network",
                  List.of(
                      ParameterTable.LATENCY,
                      ParameterTable.LATENCY_UNIT,
                      ParameterTable.TICK_MILLIS,
                      ParameterTable.LOSS,
                      ParameterTable.TIMEOUT,
                      ParameterTable.RETRIES)),
              new Group(
                  "Traffic",
                  List.of(
                      ParameterTable.LOOKUP_RATE,
                      ParameterTable.PUT_RATE,
                      ParameterTable.GET_RATE,
                      ParameterTable.DELETE_RATE,
                      ParameterTable.CAS_RATE,
                      ParameterTable.POPULARITY,
                      ParameterTable.TRAFFIC_KEYS)),
              new Group(
                  "Churn",
                  List.of(
                      ParameterTable.JOIN_RATE,
                      ParameterTable.LEAVE_RATE,
                      ParameterTable.CRASH_RATE,
                      ParameterTable.MASS_FAILURE,
                      ParameterTable.MASS_FAILURE_AT,
                      ParameterTable.ACTIONS)),
              new Group(
                  "Lifetimes and traces",
                  List.of(
                      ParameterTable.LIFETIME,
                      ParameterTable.DOWNTIME,
                      RampTable.DOWNTIME_RAMP,
                      ParameterTable.CHURN_TRACE,
                      ParameterTable.TRACE_FROM,
                      ParameterTable.TRACE_TO,
                      ParameterTable.TRACE_SPREAD,
                      ParameterTable.DEPARTURE,
                      ParameterTable.RETURNING)),
              new Group(
                  "Data",
                  List.of(
                      ParameterTable.STORE,
                      ParameterTable.KEYS,
                      ParameterTable.KEY_FILE,
                      ParameterTable.IDLE_STORE,
                      ParameterTable.REPLICAS,
                      ParameterTable.SERVICE_TICKS,
                      ParameterTable.QUEUE_LENGTH)))
          .toList();

  static final List<String> BASIC =
      List.of(
          "nodes",
          "ticks",
          "randomSeed",
          "lookupRate",
          "joinRate",
          "crashRate",
          "loss",
          "stabilizePeriod",
          "successors",
          "store",
          "putRate",
          "getRate");

  private static final int BEFORE_OVERLAYS = 3;

  /** The parameters that protocols declare. Of two with one name, the first counts. */
  static final List<Parameter<?>> OF_PROTOCOLS = declaredBy(protocols());

  /** The overlays' own follow the choice of the overlay, and the others come last. */
  static final List<Group> ALL =
      Stream.of(
              COMMON.subList(0, BEFORE_OVERLAYS),
              groupsOf(Protocols.overlays()),
              COMMON.subList(BEFORE_OVERLAYS, COMMON.size()),
              groupsOf(Protocols.stores()),
              groupsOf(Protocols.extensions()))
          .flatMap(List::stream)
          .toList();

  private ParameterGroups() {}

  private static List<Protocol<?>> protocols() {
    return Stream.of(Protocols.overlays(), Protocols.stores(), Protocols.extensions())
        .<Protocol<?>>flatMap(List::stream)
        .toList();
  }

  private static List<Parameter<?>> declaredBy(List<? extends Protocol<?>> protocols) {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    protocols.forEach(
        protocol -> protocol.parameters().forEach(each -> byName.putIfAbsent(each.name(), each)));
    return List.copyOf(byName.values());
  }

  /** Parameters that the same protocols have are one group. */
  private static List<Group> groupsOf(List<? extends Protocol<?>> kind) {
    Map<String, List<Parameter<?>>> byUsers = new LinkedHashMap<>();
    for (Parameter<?> parameter : OF_PROTOCOLS) {
      if (kind.contains(users(parameter).get(0))) {
        byUsers.computeIfAbsent(usersOf(parameter), first -> new ArrayList<>()).add(parameter);
      }
    }
    return byUsers.entrySet().stream()
        .map(group -> new Group("With " + group.getKey(), group.getValue()))
        .toList();
  }

  static boolean has(Protocol<?> protocol, Parameter<?> parameter) {
    return protocol.parameters().stream().anyMatch(own -> own.name().equals(parameter.name()));
  }

  static List<Protocol<?>> users(Parameter<?> parameter) {
    return protocols().stream().filter(protocol -> has(protocol, parameter)).toList();
  }

  /** The settings under which a parameter has an effect, as in "store=chain or recoverkv". */
  static String usersOf(Parameter<?> parameter) {
    List<Protocol<?>> users = users(parameter);
    String kind = Protocols.settingOf(users.get(0)).replaceFirst("=.*", "=");
    return users.stream()
        .map(user -> Protocols.settingOf(user).replace(kind, ""))
        .collect(Collectors.joining(", ", kind, ""))
        .replaceFirst(", ([^,]+)$", " or $1");
  }
}
