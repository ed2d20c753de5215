package chordlab.view;

import chordlab.observe.Count;
import chordlab.run.Simulation;

/**
 * The measures of a run so far, for live charts. Repast's data sets find them by their JavaBeans
 * names.
 */
public final class Gauges {
  private final Simulation run;

  /** The gauges of a run. */
  public Gauges(Simulation run) {
    this.run = run;
  }

  /** The mean path length; NaN before the first answer. */
  public double getHopsMean() {
    return (double) count(Count.HOPS) / (double) run.observer().counts().answered();
  }

  /** Half of log2 of the members: the mean path length of Chord without a successor list. */
  public double getHalfLog2Nodes() {
    return Math.log(getLiveNodes()) / Math.log(2) / 2;
  }

  /** The members. */
  public int getLiveNodes() {
    return run.observer().ring().size();
  }

  /** The messages delivered. */
  public long getMessages() {
    return run.router().delivered();
  }

  /** The lookups that named the owner. */
  public long getLookupsCorrect() {
    return count(Count.LOOKUPS_CORRECT);
  }

  /** The lookups that named another node. */
  public long getLookupsWrong() {
    return count(Count.LOOKUPS_WRONG);
  }

  /** The lookups that gave up. */
  public long getLookupsFailed() {
    return count(Count.LOOKUPS_FAILED);
  }

  /** The lookups whose origin went away. */
  public long getLookupsAbandoned() {
    return count(Count.LOOKUPS_ABANDONED);
  }

  /** The operations that were answered. */
  public long getOperationsOk() {
    return count(Count.OPERATIONS_OK);
  }

  /** The operations that failed, and so took no effect. */
  public long getOperationsFailed() {
    return count(Count.OPERATIONS_FAILED);
  }

  /** The writes that got no answer. */
  public long getOperationsUnknown() {
    return count(Count.OPERATIONS_UNKNOWN);
  }

  /** The gets that missed an acknowledged write. */
  public long getReadsStale() {
    return count(Count.READS_STALE);
  }

  /** The keys that have too few copies now, but at least one. */
  public long getKeysUnderReplicated() {
    return run.observer().census().underReplicated();
  }

  /** The keys whose latest value no member holds now. */
  public long getKeysLost() {
    return run.observer().census().lost();
  }

  /** The copies that there are now beyond the number wanted. */
  public long getCopiesSurplus() {
    return run.observer().census().surplus();
  }

  private long count(Count count) {
    return run.observer().counts().get(count);
  }
}
