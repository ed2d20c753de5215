package chordlab.run;

import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Purpose;
import chordlab.node.ProtocolStack;
import chordlab.observe.Count;
import chordlab.observe.Counts;
import chordlab.observe.Journal;
import chordlab.observe.Observer;
import chordlab.observe.ProtocolMeasures;
import chordlab.param.Parameters;
import chordlab.param.Warmup;
import chordlab.sim.MessageCount;
import chordlab.sim.Notice;
import chordlab.sim.Router;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The totals of a run without those of its warm-up. The observer counts the whole run, so this
 * notes where the totals stand when the warm-up ends, and subtracts that.
 */
public final class Measurement {
  /** Tells a run's journals, before anything else, the first tick that the summary covers. */
  record Begins(long tick) implements Notice {}

  /** The totals at one moment. */
  private record Totals(
      Counts counts,
      List<MessageCount> messages,
      Map<String, ProtocolMeasures.Row> measures,
      Map<ProtocolStack, Long> requests) {}

  private final long firstTick;
  private final Router router;
  private final Journal journal;
  private final MessageRates rates;
  private final EarlyTraffic early;

  /** Null until the warm-up has ended. */
  private @Nullable Totals warmup;

  Measurement(Parameters parameters, Router router, Journal listener) {
    this.router = router;
    firstTick = parameters.get(Warmup.TICKS);
    rates = new MessageRates(router, firstTick);
    early = new EarlyTraffic(firstTick);
    if (firstTick == 0) {
      warmup = new Totals(new Counts(), List.of(), Map.of(), Map.of());
      journal = listener;
    } else {
      journal = Journal.all(listener, early);
      journal.notice(new Begins(firstTick));
    }
  }

  /** What the observer must write to. */
  Journal journal() {
    return journal;
  }

  MessageRates rates() {
    return rates;
  }

  /** Called before anything happens in a tick. */
  void beginTick(long tick, Observer observer) {
    if (warmup == null && tick >= firstTick) {
      warmup = totalsNow(observer);
      rates.endWarmup();
    }
  }

  private Totals totalsNow(Observer observer) {
    Counts counts = observer.counts().minus(new Counts());
    // The observer's count of messages is that of its last sample.
    counts.add(Count.MESSAGES, router.delivered() - counts.get(Count.MESSAGES));
    return new Totals(
        counts,
        router.counts(),
        observer.protocolMeasures().totals(),
        observer.ring().members().stream()
            .collect(Collectors.toMap(node -> node, ProtocolStack::requests)));
  }

  /** A run that was stopped early has been nothing but warm-up. */
  private Totals leftOut(Observer observer) {
    return warmup == null ? totalsNow(observer) : warmup;
  }

  /** The counts of a finished run. */
  public Counts counts(Observer observer) {
    return observer.counts().minus(leftOut(observer).counts).minus(early.endedLate());
  }

  /** The value of a protocol's measure; NaN if it has none. */
  public double valueOf(Measure measure, Observer observer) {
    return observer.protocolMeasures().valueSince(measure, leftOut(observer).measures);
  }

  /** One of the counts of the messages with some purposes. */
  long messages(ToLongFunction<MessageCount> what, Purpose... purposes) {
    return warmup == null
        ? 0
        : MessageRates.total(router.counts(), what, purposes)
            - MessageRates.total(warmup.messages, what, purposes);
  }

  /** The requests that a node has handled. */
  long requests(ProtocolStack node) {
    return warmup == null ? 0 : node.requests() - warmup.requests.getOrDefault(node, 0L);
  }
}
