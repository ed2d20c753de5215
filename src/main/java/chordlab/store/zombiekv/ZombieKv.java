package chordlab.store.zombiekv;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.ValueType;
import java.util.List;

/** The store {@code zombiekv}, and its parameters. */
public final class ZombieKv implements Store<ZombieKvNode> {
  private static final int MAX_COUNT = 100_000_000;

  private static final Parameter<Integer> LAG =
      new Parameter<>(
          "zombieLag",
          "Lag of copies",
          ValueType.count(0, MAX_COUNT).orTime(),
          "4",
          "Ticks from acknowledging a put to forwarding it to the replicas; the paper gives no figure");
  private static final Parameter<Boolean> REPLICA_GETS =
      new Parameter<>(
          "zombieReplicaGets",
          "Gets at replicas",
          ValueType.flag(),
          "true",
          "Whether a client sends a get to any holder of the key, or only to its coordinator");
  private static final Parameter<Integer> PING_PERIOD =
      new Parameter<>(
          "zombiePingPeriod",
          "Heartbeat period",
          ValueType.count(0, MAX_COUNT).orTime(),
          "100",
          "Mean ticks between two pings of the next server; 0 turns them off");
  private static final Parameter<Integer> PING_TIMEOUT =
      new Parameter<>(
          "zombiePingTimeout",
          "Heartbeat timeout",
          ValueType.count(1, MAX_COUNT).orTime(),
          "100",
          "Ticks of silence after which a server reports the next to the admin");
  private static final Parameter<Integer> IDLE =
      new Parameter<>(
          "zombieIdle",
          "Idle hosts",
          ValueType.count(0, MAX_COUNT),
          "0",
          "How many of the last hosts wait in the idle pool; one host always serves");
  private static final Parameter<Integer> BATCH =
      new Parameter<>(
          "zombieBatch",
          "Pairs in a transfer",
          ValueType.count(1, MAX_COUNT),
          "100",
          "Pairs in one message when a range moves; the paper sends them singly");
  private static final Parameter<Options.Eviction> CACHE =
      new Parameter<>(
          "zombieCache",
          "Cache strategy",
          ValueType.oneOf(Options.Eviction.class),
          "lfu",
          "A full cache evicts the oldest, the least recently used or the least often used copy");
  private static final Parameter<Integer> CACHE_SIZE =
      new Parameter<>(
          "zombieCacheSize",
          "Cache size",
          ValueType.count(0, MAX_COUNT),
          "500",
          "Copies in each server's cache");
  private static final Parameter<Options.Audits> AUDITS =
      new Parameter<>(
          "zombieAudits",
          "Audits",
          ValueType.oneOf(Options.Audits.class),
          "both",
          "Which operations the other holders check");
  private static final Parameter<Integer> READ_LIARS =
      new Parameter<>(
          "zombieReadLiars",
          "Liars on reads",
          ValueType.count(0, MAX_COUNT),
          "0",
          "How many of the first hosts forge their answers to gets, until they are wiped");
  private static final Parameter<Integer> WRITE_LIARS =
      new Parameter<>(
          "zombieWriteLiars",
          "Liars on writes",
          ValueType.count(0, MAX_COUNT),
          "0",
          "How many of the next hosts forge the puts that they forward, until they are wiped");

  private static final Parameter<Integer> CLIENTS =
      new Parameter<>(
          "zombieClients",
          "Benchmark clients",
          ValueType.count(0, MAX_COUNT),
          "0",
          "How many of the last hosts ask for the first keys, each one request after the other");
  private static final Parameter<Integer> GETS =
      new Parameter<>(
          "zombieGets",
          "Benchmark gets",
          ValueType.count(0, MAX_COUNT),
          "0",
          "Gets of each of the zombieClients");
  private static final Parameter<Integer> PUTS =
      new Parameter<>(
          "zombiePuts",
          "Benchmark puts",
          ValueType.count(0, MAX_COUNT),
          "0",
          "Puts of each of the zombieClients, after its gets");

  /** The live heap of one copy, as measured on 100 hosts. */
  private static final int COPY_BYTES = 63;

  @Override
  public String name() {
    return "zombiekv";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        LAG,
        REPLICA_GETS,
        PING_PERIOD,
        PING_TIMEOUT,
        IDLE,
        BATCH,
        CACHE,
        CACHE_SIZE,
        AUDITS,
        READ_LIARS,
        WRITE_LIARS,
        CLIENTS,
        GETS,
        PUTS);
  }

  @Override
  public List<Measure> measures() {
    return ZombieKvMeasures.SUMMARY;
  }

  @Override
  public List<String> commands() {
    return ZombieKvNode.COMMANDS;
  }

  @Override
  public double bytesPerKey(Settings settings, double hosts) {
    return COPY_BYTES * Math.min(hosts, settings.replicas());
  }

  @Override
  public ZombieKvFactory configure(Settings settings) {
    return new ZombieKvFactory(
        new Options(
            settings.replicas(),
            settings.get(LAG),
            settings.get(REPLICA_GETS),
            settings.get(PING_PERIOD),
            settings.get(PING_TIMEOUT),
            settings.get(CACHE),
            settings.get(CACHE_SIZE),
            settings.get(AUDITS),
            settings.get(BATCH)),
        new ZombieKvFactory.HostRoles(
            settings.get(IDLE), settings.get(READ_LIARS), settings.get(WRITE_LIARS)),
        new BenchmarkLoad(settings.get(CLIENTS), settings.get(GETS), settings.get(PUTS)),
        settings.longestWait());
  }

  @Override
  public Monitor<ZombieKvNode> monitor(Observation<ZombieKvNode> run) {
    return new ZombieKvMonitor(run);
  }
}
