package chordlab.store.recoverkv;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Monitor;
import chordlab.api.protocol.Observation;
import chordlab.api.protocol.StoreNode;
import chordlab.store.group.Divergence;
import chordlab.store.group.GroupMeasures;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;

/** Counts the masters and the servers that are alive, and compares their data. */
final class RecoverKvMonitor implements Monitor<RecoverKvNode> {
  private final Observation<RecoverKvNode> run;

  RecoverKvMonitor(Observation<RecoverKvNode> run) {
    this.run = run;
  }

  @Override
  public void gauge(ObjDoubleConsumer<Measure> measures) {
    List<Server> up =
        run.nodes().stream().map(member -> member.server).filter(Objects::nonNull).toList();
    List<StoreNode> alive =
        up.stream()
            .filter(server -> server.mode() == Mode.ALIVE)
            .map(server -> server.store)
            .toList();
    measures.accept(RecoverKvMeasures.MASTERS, (double) up.stream().filter(Server::leads).count());
    measures.accept(RecoverKvMeasures.SERVERS_ALIVE, alive.size());
    measures.accept(RecoverKvMeasures.KEYS_DIFFERING, Divergence.among(alive));
    measures.accept(
        GroupMeasures.LONGEST_LOG,
        up.stream().mapToInt(server -> server.tables.logSize()).max().orElse(0));
  }
}
