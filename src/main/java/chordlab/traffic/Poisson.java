package chordlab.traffic;

import chordlab.sim.RandomStream;
import java.util.function.Consumer;

/** A Poisson process. It draws the gaps between events, so an idle tick costs nothing. */
final class Poisson implements Source {
  private final RandomStream random;
  private final Consumer<RandomStream> event;
  private double rate;
  private double time;
  private long events;

  Poisson(double rate, RandomStream random, Consumer<RandomStream> event) {
    this.random = random;
    this.event = event;
    setRate(rate, 1);
  }

  /** The process has no memory, so the gap that was drawn for the former rate can be dropped. */
  void setRate(double mean, long firstTick) {
    rate = mean;
    time = rate > 0 ? firstTick - 1 + random.nextExponential() / rate : Double.POSITIVE_INFINITY;
  }

  double rate() {
    return rate;
  }

  long events() {
    return events;
  }

  @Override
  public long nextTick() {
    // The cast turns all that is too far off into NEVER.
    return (long) (time + 1);
  }

  @Override
  public void fire() {
    events++;
    event.accept(random);
    time += random.nextExponential() / rate;
  }
}
