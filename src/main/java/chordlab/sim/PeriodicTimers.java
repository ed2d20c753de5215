package chordlab.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/**
 * The timers whose period can change during a run. One that runs is only an event, which holds the
 * source of its period, so it costs no more than any other timer. One whose period is 0 waits here.
 */
final class PeriodicTimers {
  private record Timer(Link link, int purpose, IntSupplier period, Object subject, Object action) {}

  private final List<Timer> waiting = new ArrayList<>();

  /** The size at which the timers of dead nodes are next removed. */
  private int limit = 64;

  /** Lets a timer fire within one period, or wait if that is 0. */
  void start(Link link, int purpose, IntSupplier period, Object subject, Object action) {
    int ticks = period.getAsInt();
    if (ticks > 0) {
      link.outbox().setTimer(link, 1 + link.draw(ticks), purpose, ticks, subject, action, period);
    } else {
      keep(new Timer(link, purpose, period, subject, action));
    }
  }

  private synchronized void keep(Timer timer) {
    waiting.add(timer);
    if (waiting.size() >= limit) {
      waiting.removeIf(each -> each.link.closed);
      limit = Math.max(limit, 2 * waiting.size());
    }
  }

  /** Between two ticks: starts each timer anew whose period has changed. */
  void adjust(Router router, Worker[] workers) {
    TreeMap<Long, List<Batch>> byTick = new TreeMap<>();
    Stream.of(workers)
        .flatMap(worker -> worker.outbox.agenda.batches().stream())
        .forEach(batch -> byTick.computeIfAbsent(batch.tick, tick -> new ArrayList<>()).add(batch));
    List<Timer> changed = new ArrayList<>();
    for (List<Batch> batches : byTick.values()) {
      new Due(batches)
          .forEachRun((buffer, base, from, to) -> cancelChanged(router, buffer, from, to, changed));
    }
    // Threads have added these in any order, but one thread has added all those of a node.
    waiting.sort(Comparator.comparingInt(timer -> timer.link.slot));
    waiting.stream().filter(timer -> !timer.link.closed).forEach(changed::add);
    waiting.clear();
    changed.forEach(each -> start(each.link, each.purpose, each.period, each.subject, each.action));
  }

  private static void cancelChanged(
      Router router, EventBuffer buffer, int from, int to, List<Timer> changed) {
    for (int i = from; i < to; i++) {
      int code = buffer.code(i);
      IntSupplier period = Code.kind(code) == Code.TIMER ? buffer.period(i) : null;
      Link link = router.links[buffer.slot(i)];
      if (period != null
          && link != null
          && link.peer == buffer.to(i)
          && period.getAsInt() != buffer.ticks(i)) {
        changed.add(
            new Timer(link, Code.purpose(code), period, buffer.source(i), buffer.content(i)));
        buffer.cancelTimer(i);
      }
    }
  }
}
