package chordlab.node;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.Answer;
import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Edge;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Key;
import chordlab.api.protocol.Node;
import chordlab.api.protocol.RingTable;
import chordlab.api.protocol.StoreClient;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a store or an extension sees of its node.
 *
 * @param stack the node
 * @param node the layer's own port
 */
record UpperLayer(ProtocolStack stack, Node node) implements ApplicationContext {
  @Override
  public IdSpace ids() {
    return stack.ids();
  }

  @Override
  public boolean isMember() {
    return stack.isMember();
  }

  @Override
  public <T> T disk(Class<T> type, Supplier<T> fresh) {
    return stack.disk(type, fresh);
  }

  @Override
  public void lookup(long key, Consumer<Answer> then) {
    stack.overlay().lookup(stack.newLookup(key), new FirstAnswer(then));
  }

  @Override
  public void lookupForClient(long key, Consumer<Answer> then) {
    var asked = new NodeNotice.Asked(node.self(), ids().wrap(key), node.now());
    stack.overlay().lookup(TracedLookup.of(asked), new FirstAnswer(then));
  }

  @Override
  public List<Edge> edges() {
    return stack.overlay().edges();
  }

  @Override
  public List<Address> contacts() {
    return stack.isRing()
        ? Stream.concat(ring().successors().peers().stream(), ring().fingers().stream()).toList()
        : edges().stream().map(Edge::to).toList();
  }

  @Override
  public RingTable ring() {
    if (!stack.isRing()) {
      throw new IllegalStateException("the overlay is no ring; let needsRing return true");
    }
    return stack.ring();
  }

  @Override
  public Key key(int number) {
    return stack.keys().existing(number);
  }

  @Override
  public StoreClient client() {
    return new CheckedClient(stack.client(), stack.keys());
  }
}
