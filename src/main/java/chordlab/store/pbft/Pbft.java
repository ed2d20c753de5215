package chordlab.store.pbft;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import chordlab.store.group.GroupParameters;
import java.util.List;
import java.util.Optional;

/** The store {@code pbft}, and its parameters. */
public final class Pbft implements Store<PbftNode> {
  static final List<String> COMMANDS = List.of("suspect");

  private static final Parameter<Integer> FAULTY =
      new Parameter<>(
          "pbftFaulty",
          "Faulty replicas",
          ValueType.count(0, 100),
          "0",
          "How many replicas misbehave; a group of 3f+1 tolerates f");
  private static final Parameter<Integer> FIRST_FAULTY =
      new Parameter<>(
          "pbftFirstFaulty",
          "First faulty replica",
          ValueType.count(0, 99),
          "0",
          "The faulty replicas are this one and the next, counted by identifier; 0 is the first primary");
  private static final Parameter<Options.Fault> FAULT =
      new Parameter<>(
          "pbftFault",
          "What faulty replicas do",
          ValueType.oneOf(Options.Fault.class),
          "silent",
          "They send nothing; or falsehoods; or a different story to each half of the nodes; or all that at random");
  private static final Parameter<Integer> CHECKPOINT =
      new Parameter<>(
          "pbftCheckpoint",
          "Checkpoint period",
          ValueType.count(1, 10_000),
          "100",
          "Sequence numbers from one checkpoint to the next; the log holds twice as many");
  private static final Parameter<Integer> IN_PROGRESS =
      new Parameter<>(
          "pbftInProgress",
          "Proposals in progress",
          ValueType.count(1, 10_000),
          "4",
          "While the primary has so many proposals open, further requests wait and form a batch");
  private static final Parameter<Optional<Integer>> TIMEOUT =
      new Parameter<>(
          "pbftTimeout",
          "View-change timeout",
          ValueType.count(1, 100_000_000).orTime().orAuto(),
          "auto",
          "Ticks that a backup waits for a request to be executed; auto is two heartbeats and four timeouts");

  /**
   * Each fault in the first primary and in a backup, with f = 1 and f = 2, and with a crash beside
   * it. Checkpoints are frequent, since a schedule is short.
   */
  private static final List<String> EXPLORE_SETTINGS =
      List.of(
          "pbftCheckpoint=2",
          "pbftCheckpoint=3 pbftFaulty=1 pbftFault=equivocate",
          "pbftCheckpoint=2 pbftFaulty=1 pbftFault=lie",
          "pbftCheckpoint=4 pbftFaulty=1 pbftFault=silent",
          "pbftCheckpoint=2 pbftFaulty=1 pbftFault=mixed",
          "pbftCheckpoint=2 pbftFaulty=1 pbftFault=equivocate pbftFirstFaulty=1",
          "pbftCheckpoint=4 pbftFaulty=1 pbftFault=lie pbftFirstFaulty=1",
          "pbftCheckpoint=2 pbftFaulty=1 pbftFault=silent pbftFirstFaulty=1 pbftInProgress=1",
          "pbftFaulty=1 pbftFault=mixed pbftFirstFaulty=1 pbftTimeout=15",
          "replicas=5 pbftCheckpoint=3 pbftFaulty=1 pbftFault=equivocate",
          "replicas=7 nodes=9 pbftCheckpoint=3 pbftTimeout=20",
          "replicas=7 nodes=9 pbftCheckpoint=3 pbftFaulty=2 pbftFault=equivocate",
          "replicas=7 nodes=9 pbftCheckpoint=2 pbftFaulty=2 pbftFault=lie",
          "replicas=7 nodes=9 pbftCheckpoint=4 pbftFaulty=2 pbftFault=silent",
          "replicas=7 nodes=9 pbftCheckpoint=4 pbftFaulty=2 pbftFault=mixed",
          "replicas=7 nodes=9 pbftCheckpoint=2 pbftFaulty=1 pbftFault=lie pbftFirstFaulty=1",
          "replicas=7 nodes=9 pbftCheckpoint=2 pbftFaulty=1 pbftFault=mixed pbftFirstFaulty=1");

  /** The bytes of heap that one copy needs, as measured on 100 hosts. */
  private static final int COPY_BYTES = 63;

  @Override
  public String name() {
    return "pbft";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        GroupParameters.HEARTBEAT, FAULTY, FIRST_FAULTY, FAULT, CHECKPOINT, IN_PROGRESS, TIMEOUT);
  }

  @Override
  public List<Measure> measures() {
    return PbftMeasures.COLUMNS;
  }

  @Override
  public List<String> commands() {
    return COMMANDS;
  }

  @Override
  public PbftFactory configure(Settings settings) {
    int members =
        GroupParameters.members(settings, Math.max(Options.MIN_REPLICAS, settings.replicas()));
    check(settings, members);
    int heartbeat = GroupParameters.heartbeat(settings);
    return new PbftFactory(
        new Options(
            members,
            heartbeat,
            settings
                .get(TIMEOUT)
                .map(Long::valueOf)
                .orElse(2L * heartbeat + 4L * settings.timeout()),
            settings.get(CHECKPOINT),
            settings.get(IN_PROGRESS),
            settings.get(FAULTY),
            settings.get(FIRST_FAULTY),
            settings.get(FAULT)),
        PbftFactory.BYZANTINE);
  }

  @Override
  public Monitor<PbftNode> monitor(Observation<PbftNode> run) {
    return new PbftMonitor(run);
  }

  @Override
  public List<String> exploreSettings() {
    return EXPLORE_SETTINGS;
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }

  private static void check(Settings settings, int members) {
    int faulty = settings.get(FAULTY);
    if (faulty > members) {
      throw settings.refuse(
          "pbftFaulty=%s exceeds the group of %s; lower it, or raise replicas and the nodes at the start"
              .formatted(faulty, members),
          FAULTY);
    }
    if (settings.get(FIRST_FAULTY) >= members) {
      throw settings.refuse(
          "pbftFirstFaulty=%s names no replica; they are numbered from 0 to %s"
              .formatted(settings.get(FIRST_FAULTY), members - 1),
          FIRST_FAULTY);
    }
    if (faulty > Options.tolerated(members)) {
      settings.warn(
          "pbftFaulty=%s is more than a group of %s tolerates; that takes replicas=%s"
              .formatted(faulty, members, 3 * faulty + 1));
    }
    if (faulty == 0 && !(settings.isDefault(FAULT) && settings.isDefault(FIRST_FAULTY))) {
      settings.warn("pbftFault and pbftFirstFaulty have no effect without pbftFaulty");
    }
  }
}
