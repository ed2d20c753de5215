package chordlab.store.edisense;

import chordlab.api.protocol.Copy;
import chordlab.api.protocol.Key;
import java.util.function.IntSupplier;

/**
 * The settings that all nodes share.
 *
 * @param replicas the owners of each bucket, if the first cluster has that many hosts
 * @param buckets the fixed number of buckets
 * @param rebalancePeriod the ticks between two checks of a node's load; 0 for never
 * @param forced whether each check leads to a donation
 * @param awaitsAll whether a donor waits until every member knows of the move
 * @param resumesPuts whether a node logs its puts, and repeats them after a restart
 * @param reads which answers a get uses
 * @param lifetime the ticks from a row's timestamp to its expiration; 0 if rows never expire
 * @param sweepDelay the ticks for which an expired row is kept, and between two sweeps
 */
record Options(
    int replicas,
    int buckets,
    IntSupplier rebalancePeriod,
    boolean forced,
    boolean awaitsAll,
    boolean resumesPuts,
    Reads reads,
    long lifetime,
    int sweepDelay) {
  /** The two strategies of section III-D. */
  enum Reads {
    /** The first replica that answers decides. */
    FIRST,
    /** The rows of all replicas that answer in time are merged. */
    UNION
  }

  int bucketOf(Key device) {
    return (int) Long.remainderUnsigned(device.id(), buckets);
  }

  Row rowOf(Copy copy) {
    return new Row(copy, lifetime == 0 ? Long.MAX_VALUE : copy.version().tick() + lifetime);
  }
}
