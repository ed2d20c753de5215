/**
 * What an agent of your own can do to a run in Repast Simphony. It finds each member in the
 * context, as a {@link chordlab.api.protocol.OverlayNode}, and acts through {@link
 * chordlab.api.repast.Actions}.
 */
@NullMarked
package chordlab.api.repast;

import org.jspecify.annotations.NullMarked;
