package chordlab.node;

import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.ExtensionNode;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.OverlayFactory;
import chordlab.api.protocol.StoreFactory;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The protocols of one run.
 *
 * @param ids its identifiers
 * @param keys its keys
 * @param overlay makes the overlay's part on each node
 * @param store makes the store's; null if the run has no data
 * @param extensions make theirs, in the order in which they see a lookup
 */
public record Factories(
    IdSpace ids,
    Keys keys,
    OverlayFactory<?> overlay,
    @Nullable StoreFactory<?> store,
    List<Function<ApplicationContext, ? extends ExtensionNode>> extensions) {
  /** The ticks between two repairs of a store whose overlay signals no rounds. */
  public static final int USUAL_MAINTENANCE_PERIOD = 25;
}
