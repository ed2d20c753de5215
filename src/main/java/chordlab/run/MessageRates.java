package chordlab.run;

import chordlab.api.protocol.Purpose;
import chordlab.sim.MessageCount;
import chordlab.sim.Router;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Messages per host and tick, over the ticks from the end of the warm-up to the end of the calm.
 * The drain adds no ticks and no maintenance, since its length depends on the slowest request. The
 * messages of the traffic all count, so that a load that builds up a queue does not seem lighter
 * for it.
 */
final class MessageRates {
  private final Router router;
  private final long firstTick;
  private double hostTicks;
  private List<MessageCount> inWarmup = List.of();
  private List<MessageCount> beforeDrain = List.of();

  MessageRates(Router router, long firstTick) {
    this.firstTick = firstTick;
    this.router = router;
  }

  /** The next ticks pass with so many hosts in service. */
  void pass(long ticks, int hosts) {
    long measured = Math.min(ticks, router.now() + ticks - firstTick + 1);
    hostTicks += (double) Math.max(0, measured) * hosts;
  }

  /** The warm-up has ended. */
  void endWarmup() {
    inWarmup = router.counts();
  }

  /** The calm has ended. */
  void beginDrain() {
    beforeDrain = router.counts();
  }

  /**
   * The rate of the messages that were delivered for some purposes; not finite if no tick has
   * passed.
   */
  double of(Purpose... purposes) {
    long delivered = 0;
    for (Purpose purpose : purposes) {
      boolean isTraffic = purpose == Purpose.LOOKUP || purpose == Purpose.OPERATION;
      delivered +=
          total(isTraffic ? router.counts() : beforeDrain, MessageCount::delivered, purpose);
    }
    return (double) (delivered - total(inWarmup, MessageCount::delivered, purposes)) / hostTicks;
  }

  /** One of the counts, added up over the messages with some purposes. */
  static long total(
      List<MessageCount> counts, ToLongFunction<MessageCount> what, Purpose... purposes) {
    return counts.stream()
        .filter(count -> List.of(purposes).contains(count.purpose()))
        .mapToLong(what)
        .sum();
  }
}
