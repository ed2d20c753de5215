package chordlab.repast;

import chordlab.api.protocol.Address;
import chordlab.api.protocol.OverlayNode;
import chordlab.sim.Router;
import chordlab.traffic.TrafficGenerator;
import chordlab.view.Scene;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import repast.simphony.context.Context;
import repast.simphony.context.space.continuous.ContinuousSpaceFactoryFinder;
import repast.simphony.space.continuous.ContinuousSpace;
import repast.simphony.space.continuous.StrictBorders;

/** Keeps a space and a network for each layer of arrows in step with a {@link Scene}. */
final class Drawing {
  /** In the units of the space. The rest of it is for the labels. */
  private static final double RADIUS = 43;

  private static final double CENTRE = 50;

  /** From the centre to the two agents that stand in the lower corners. */
  private static final double CORNER = 44;

  private final Context<Object> context;
  private final ContinuousSpace<Object> space;
  private final Map<Scene.Layer, ArrowNetwork> networks = new EnumMap<>(Scene.Layer.class);
  private volatile Map<Object, Scene.Spot> spots = Map.of();

  Drawing(Context<Object> context) {
    this.context = context;
    space =
        ContinuousSpaceFactoryFinder.createContinuousSpaceFactory(null)
            .createContinuousSpace(
                "circle", context, this::place, new StrictBorders(), 2 * CENTRE, 2 * CENTRE);
    for (Scene.Layer layer : Scene.Layer.values()) {
      networks.put(
          layer,
          ArrowNetwork.in(
              context,
              layer.name().toLowerCase(Locale.ROOT),
              agent -> agent instanceof OverlayNode || agent instanceof Ghost));
    }
  }

  Optional<Scene.Spot> spotOf(Object agent) {
    return Optional.ofNullable(spots.get(agent));
  }

  void show(Scene scene, Runnable updateMembers) {
    Map<Object, Scene.Spot> before = spots;
    Map<Address, Object> agents = new LinkedHashMap<>();
    Map<Object, Scene.Spot> after = new LinkedHashMap<>();
    for (Scene.Spot spot : scene.spots()) {
      Object agent = spot.node() == null ? new Ghost(spot.peer()) : spot.node().overlay();
      agents.put(spot.peer(), agent);
      after.put(agent, spot);
    }
    Map<ArrowNetwork, Set<ArrowNetwork.Arrow>> wanted = new LinkedHashMap<>();
    networks.values().forEach(network -> wanted.put(network, new LinkedHashSet<>()));
    for (Scene.Arrow arrow : scene.arrows()) {
      Objects.requireNonNull(wanted.get(networks.get(arrow.layer())))
          .add(
              new ArrowNetwork.Arrow(
                  Objects.requireNonNull(agents.get(arrow.from())),
                  Objects.requireNonNull(agents.get(arrow.to())),
                  arrow.ink()));
    }
    wanted.forEach(ArrowNetwork::retain);
    spots = after;

    updateMembers.run();
    before.keySet().stream()
        .filter(agent -> agent instanceof Ghost && !after.containsKey(agent))
        .forEach(context::remove);
    after.forEach(
        (agent, spot) -> {
          Scene.Spot earlier = before.get(agent);
          if (earlier == null) {
            context.add(agent);
          } else if (earlier.turn() != spot.turn()) {
            place(space, agent);
          }
        });
    wanted.forEach(ArrowNetwork::complete);
  }

  private void place(ContinuousSpace<Object> target, Object agent) {
    Scene.Spot spot = spots.get(agent);
    if (spot != null) {
      target.moveTo(agent, CENTRE + RADIUS * spot.x(), CENTRE + RADIUS * spot.y());
    } else if (agent instanceof Router || agent instanceof TrafficGenerator) {
      target.moveTo(agent, CENTRE + (agent instanceof Router ? -CORNER : CORNER), CENTRE - CORNER);
    } else {
      target.moveTo(agent, CENTRE, CENTRE);
    }
  }
}
