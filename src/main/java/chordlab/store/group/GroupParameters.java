package chordlab.store.group;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.ValueType;
import java.util.Optional;

/** The parameters that several stores with groups of replicas have. */
public final class GroupParameters {
  private static final int HEARTBEAT_MILLIS = 500;

  public static final Parameter<Optional<Integer>> HEARTBEAT =
      new Parameter<>(
          "heartbeat",
          "Heartbeat of a group",
          ValueType.count(1, 100_000_000).orTime().orAuto(),
          "auto",
          "Ticks between two heartbeats of a group's leader; auto is 0.5 s, but at least the timeout");

  public static final Parameter<Boolean> REPAIRED =
      new Parameter<>(
          "repaired",
          "Repair the published flaws",
          ValueType.flag(),
          "false",
          "Adds the smallest change that makes puts and gets linearizable");

  private GroupParameters() {}

  /** The ticks between two heartbeats, with {@code auto} worked out. */
  public static int heartbeat(Settings settings) {
    return settings
        .get(HEARTBEAT)
        .orElseGet(
            () ->
                Math.max(
                    (int) Math.min(1e8, HEARTBEAT_MILLIS / settings.number("tickMillis")),
                    settings.timeout()));
  }

  /** The size of a store's one group, which is formed at tick 0. */
  public static int members(Settings settings, int wanted) {
    int hosts = settings.firstHosts();
    if (hosts < wanted) {
      settings.warn(
          "the group of store=%s is formed from the hosts at tick 0, so it has %s of its %s replicas"
              .formatted(settings.text("store"), hosts, wanted));
    }
    return Math.min(hosts, wanted);
  }
}
