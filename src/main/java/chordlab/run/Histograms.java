package chordlab.run;

import chordlab.api.protocol.Answer;
import chordlab.api.protocol.Outcome;
import chordlab.node.Operation;
import chordlab.observe.DeepSample;
import chordlab.observe.Journal;
import chordlab.observe.KeyState;
import chordlab.observe.LookupRecord;
import chordlab.observe.OperationRecord;
import chordlab.observe.Sample;
import chordlab.results.Distribution;
import chordlab.sim.Notice;
import java.util.EnumMap;
import java.util.Map;

/** The distributions behind the summary's percentiles, gathered as a run goes on. */
final class Histograms implements Journal {
  /** Stretch is counted in hundredths. */
  static final int STRETCH_DECIMALS = 2;

  final Distribution hops = new Distribution();
  final Distribution lookupTicks = new Distribution();
  final Distribution stretch = new Distribution();
  final Distribution operationTicks = new Distribution();
  final Distribution putTicks = new Distribution();
  final Distribution getTicks = new Distribution();
  private final Map<KeyState, Double> shares = new EnumMap<>(KeyState.class);
  private double fingersWrong;
  private long deepSamples;
  private long firstTick;

  @Override
  public void notice(Notice notice) {
    if (notice instanceof Measurement.Begins begins) {
      firstTick = begins.tick();
    }
  }

  @Override
  public void lookup(LookupRecord lookup) {
    Answer answer = lookup.answer();
    if (answer != null && answer.owner() != null && lookup.asked().start() >= firstTick) {
      long ticks = lookup.end() - lookup.asked().start();
      hops.add(answer.hops());
      lookupTicks.add(ticks);
      if (lookup.directTicks() > 0) {
        stretch.add(Math.round(100.0 * (double) ticks / lookup.directTicks()));
      }
    }
  }

  @Override
  public void sample(Sample sample) {
    DeepSample deep = sample.deep();
    if (deep != null && sample.tick() > 0 && sample.tick() >= firstTick) {
      deepSamples++;
      fingersWrong += (double) deep.fingersWrong();
      deep.shares().forEach((state, share) -> shares.merge(state, share, Double::sum));
    }
  }

  @Override
  public void operation(OperationRecord record) {
    Operation operation = record.operation();
    boolean isPreloaded = record.end() == 0;
    if (isPreloaded || operation.start() < firstTick) {
      return;
    }
    if (record.outcome() == Outcome.OK || record.outcome() == Outcome.MISMATCH) {
      operationTicks.add(record.end() - operation.start());
      (operation.written() == null ? getTicks : putTicks).add(record.end() - operation.start());
    }
  }

  /** Over the deep samples after tick 0 and the warm-up; NaN if there is none. */
  double meanShare(KeyState state) {
    return shares.getOrDefault(state, 0.0) / (double) deepSamples;
  }

  double meanFingersWrong() {
    return fingersWrong / (double) deepSamples;
  }
}
