package chordlab.sim;

import java.util.Collection;
import java.util.Deque;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The events to come that one worker has scheduled. A tick without events costs nothing. */
final class Agenda {
  private static final int RECENT = 8192;

  private final TreeMap<Long, Batch> batches = new TreeMap<>();
  private final Deque<EventBuffer> spare;

  /** Spares most events the search in the tree. */
  private final @Nullable Batch[] recent = new Batch[RECENT];

  Agenda(Deque<EventBuffer> spare) {
    this.spare = spare;
  }

  Batch at(long tick) {
    Batch batch = recent[slot(tick)];
    return batch != null && batch.tick == tick ? batch : search(tick);
  }

  private Batch search(long tick) {
    Batch batch = batches.computeIfAbsent(tick, first -> new Batch(tick, spare));
    recent[slot(tick)] = batch;
    return batch;
  }

  Collection<Batch> batches() {
    return batches.values();
  }

  long nextTick() {
    return batches.isEmpty() ? Router.NEVER : batches.firstKey();
  }

  @Nullable Batch take(long tick) {
    recent[slot(tick)] = null;
    return batches.remove(tick);
  }

  private static int slot(long tick) {
    return (int) tick & (RECENT - 1);
  }
}
