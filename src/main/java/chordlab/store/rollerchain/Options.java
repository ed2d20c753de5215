package chordlab.store.rollerchain;

import java.util.function.IntSupplier;

/**
 * What all nodes of a run share.
 *
 * @param replicas the smallest cluster that does not merge; for a baseline, the copies of a key
 * @param maxSize the largest cluster that does not divide
 * @param period mean ticks between two rounds of a node; 0 for none
 * @param walk the nodes that a newcomer visits
 * @param pings whether a pnode pings all other members of its cluster in each round
 * @param layout where the keys lie on the ring
 */
public record Options(
    int replicas, int maxSize, IntSupplier period, int walk, boolean pings, KeyLayout layout) {}
