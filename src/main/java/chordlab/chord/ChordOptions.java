package chordlab.chord;

import chordlab.api.protocol.IdSpace;
import java.util.function.IntSupplier;

/**
 * The settings that all nodes of a ring share. A period can change during a run, and 0 turns its
 * task off.
 *
 * @param ids the identifiers
 * @param successors the length of the successor list
 * @param style who carries a lookup
 * @param stabilizePeriod mean ticks between two stabilizations
 * @param fixFingersPeriod mean ticks between the refreshing of two finger slots
 * @param checkPredecessorPeriod mean ticks between two probes of the predecessor
 * @param forgetDead whether a peer that a lookup found silent is dropped from the tables
 * @param confirmOwner whether a lookup names an owner only after a sign of life
 * @param hopLimit the hops after which a lookup gives up
 */
public record ChordOptions(
    IdSpace ids,
    int successors,
    LookupStyle style,
    IntSupplier stabilizePeriod,
    IntSupplier fixFingersPeriod,
    IntSupplier checkPredecessorPeriod,
    boolean forgetDead,
    boolean confirmOwner,
    int hopLimit) {}
