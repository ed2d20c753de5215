/**
 * Questions a finished run by replaying it: the causes of its lookups and operations, the messages
 * of a node, and the tables of all nodes. Nothing is told before the replay has given the stored
 * fingerprint.
 */
@NullMarked
package chordlab.explain;

import org.jspecify.annotations.NullMarked;
