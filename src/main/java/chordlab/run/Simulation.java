package chordlab.run;

import chordlab.api.protocol.Copy;
import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.StoreFactory;
import chordlab.api.protocol.Version;
import chordlab.input.BadInput;
import chordlab.input.PluginFault;
import chordlab.input.RefusedAction;
import chordlab.node.Factories;
import chordlab.node.ProtocolStack;
import chordlab.observe.Journal;
import chordlab.observe.Observer;
import chordlab.observe.Sample;
import chordlab.param.Action;
import chordlab.param.ChosenProtocols;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.param.PlacementAndSuspicion;
import chordlab.param.Plan;
import chordlab.param.Timetables;
import chordlab.sim.Link;
import chordlab.sim.Notice;
import chordlab.sim.Router;
import chordlab.traffic.KeyNames;
import chordlab.traffic.Population;
import chordlab.traffic.Sessions;
import chordlab.traffic.TrafficGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run, which a host drives a step at a time. Tick 0 is the set-up. Then come the ticks with
 * traffic, the calm, and the drain: as many more as it takes for every lookup and operation to end,
 * up to {@code drainTicks}.
 */
public final class Simulation {
  private static final String PRELOADED_VALUE = "v0";

  private final Plan plan;
  private final Router router;
  private final Observer observer;
  private final Population population;
  private final TrafficGenerator traffic;
  private final ChosenProtocols protocols;
  private final Map<String, Protocol<?>> ofUser;
  private final Factories factories;
  private final StoreFactory<?> store;
  private final KeyNames keyNames;
  private final Script script;
  private final Measurement measurement;
  private final LiveSettings settings;
  private Parameters parameters;
  private boolean steered;
  private Sample latest;

  /** Sets a run up, and takes it to the end of tick 0. */
  public Simulation(Parameters parameters, Journal journal) {
    this(parameters, journal, UnaryOperator.identity());
  }

  /** The same, with a change to the store's factory, as by a test that plants a bug. */
  public Simulation(Parameters parameters, Journal journal, UnaryOperator<StoreFactory<?>> change) {
    this.parameters = parameters;
    long seed = parameters.get(ParameterTable.RANDOM_SEED);
    settings = new LiveSettings(parameters);
    plan = Plan.of(parameters);
    IdSpace space = plan.ids();
    protocols = ChosenProtocols.of(parameters);
    ofUser = protocols.ofUser();
    router = new Router(plan.network(), seed);
    measurement = new Measurement(parameters, router, journal);
    router.suspect(PlacementAndSuspicion.suspicion(parameters));
    router.serveIn(
        parameters.get(ParameterTable.SERVICE_TICKS), parameters.get(ParameterTable.QUEUE_LENGTH));
    store = change.apply(protocols.store().configure(settings));
    keyNames =
        new KeyNames(
            space,
            seed,
            Math.max(parameters.get(ParameterTable.KEYS), plan.workload().keys()),
            parameters.ownKeys());
    factories = protocols.factories(settings, keyNames, plan.hasData() ? store : null);
    List<Protocol<?>> layers = protocols.byLayer();
    IntStream.range(0, layers.size())
        .filter(layer -> ofUser.containsValue(layers.get(layer)))
        .forEach(router::checkMessagesOf);
    observer =
        protocols.guard(
            () ->
                new Observer(
                    router,
                    settings,
                    layers,
                    factories,
                    PlacementAndSuspicion.hasDeepSamples(parameters),
                    measurement.journal()));
    population =
        new Population(
            this::makeNode,
            space,
            parameters.get(ParameterTable.VIRTUAL_NODES),
            PlacementAndSuspicion.placement(parameters, plan.network().latency()),
            seed);
    Optional<Sessions> sessions =
        Timetables.of(parameters)
            .map(timetable -> new Sessions(timetable, Timetables.manner(parameters), population));
    traffic =
        new TrafficGenerator(
            plan.workload(), population, sessions.orElse(null), keyNames, space, seed);
    script =
        new Script(
            parameters.get(ParameterTable.ACTIONS),
            plan,
            new Operator(router, population, observer.ring(), keyNames, layers, seed),
            new Changes(settings, router, traffic));
    latest = protocols.guard(() -> setUp(sessions));
  }

  private Sample setUp(Optional<Sessions> sessions) {
    population.plan(parameters.get(ParameterTable.IDS));
    var first = new FirstNodes(router, sessions.map(Sessions::begin).orElseGet(this::firstNodes));
    first.setUp(factories.overlay());
    settleNotices();
    if (plan.hasData()) {
      first.setUp(store, firstCopies());
    }
    first.startExtensions();
    traffic.inject(0);
    settleNotices();
    return observer.sample();
  }

  private ProtocolStack makeNode(
      long id, int host, @Nullable ProtocolStack former, boolean keepsDisk) {
    Link link = router.connect(id, host);
    if (former != null) {
      router.forward(former.self(), link.self());
    }
    return new ProtocolStack(link, factories, keepsDisk ? former : null);
  }

  private List<ProtocolStack> firstNodes() {
    boolean grows = parameters.get(ParameterTable.START) == ParameterTable.Start.JOINS;
    return population.startFirst(
        IntStream.range(0, grows ? 1 : parameters.get(ParameterTable.NODES)).toArray());
  }

  private List<Copy> firstCopies() {
    List<Copy> copies =
        IntStream.range(0, parameters.get(ParameterTable.KEYS))
            .mapToObj(number -> new Copy(keyNames.key(number), Version.PRELOADED, PRELOADED_VALUE))
            .toList();
    copies.forEach(observer::preloaded);
    traffic.preloaded(copies.size(), PRELOADED_VALUE);
    return copies;
  }

  /** The operator's answer to a notice may lead to further ones. */
  private void settleNotices() {
    for (List<Notice> notices = router.takeNotices();
        !notices.isEmpty();
        notices = router.takeNotices()) {
      observer.hear(notices);
      population.hear(notices);
    }
  }

  /** Whether the run is over. */
  public boolean isFinished() {
    return router.now() >= script.lastTick() && observer.isIdle();
  }

  /** Whether the traffic and the calm are over, so that only what is in flight is awaited. */
  public boolean isDraining() {
    return router.now() > script.lastTick();
  }

  private long endOfDrain() {
    return script.lastTick() + plan.drainTicks();
  }

  /** The next tick in which anything happens. */
  public long nextTick() {
    long next = Math.min(router.nextTick(), nextSample());
    if (router.now() >= script.lastTick()) {
      return router.now() < endOfDrain() ? Math.min(next, endOfDrain()) : next;
    }
    return Math.min(next, Math.min(traffic.nextTick(), script.nextTick()));
  }

  private long nextSample() {
    return latest.tick() + plan.sampleTicks();
  }

  /** Runs the next tick in which anything happens. */
  public void step() {
    step(Router.NEVER, () -> {});
  }

  /** Runs every tick up to and including one, whether or not the run is over before. */
  public void runTo(long tick) {
    settleNotices();
    while (router.now() < tick) {
      step(tick, () -> {});
    }
  }

  /**
   * Runs the next tick, which begins with actions that were not planned. They join the parameters,
   * so that those still repeat the run.
   *
   * @param done told of each action once it is carried out
   * @throws RefusedAction if one is impossible; the tick has then run without it and those after it
   */
  public void stepWith(List<Action> actions, Consumer<Action> done) {
    List<BadInput> refusals = new ArrayList<>();
    step(
        now() + 1,
        () -> {
          for (int i = 0; i < actions.size() && refusals.isEmpty(); i++) {
            insert(actions.get(i), done, refusals::add);
          }
        });
    if (!refusals.isEmpty()) {
      throw new RefusedAction(refusals.get(0));
    }
  }

  /** The same for actions that do not depend on each other, so that a refusal stops no other. */
  public void stepWith(List<Action> actions, Consumer<Action> done, Consumer<BadInput> refused) {
    step(now() + 1, () -> actions.forEach(action -> insert(action, done, refused)));
  }

  private void insert(Action action, Consumer<Action> done, Consumer<BadInput> refused) {
    try {
      script.insert(action);
      steered = true;
      done.accept(action);
    } catch (PluginFault e) {
      throw e;
    } catch (BadInput e) {
      refused.accept(e);
    }
  }

  /** Refuses a value that a parameter could not take in the next tick. */
  public void requireChangeable(Parameter<?> parameter, String value) {
    settings.after(parameter, value, now() + 1);
  }

  /** Ends the traffic and the calm now, and runs until what is in flight has ended. */
  public void stop() {
    if (now() < script.lastTick()) {
      stepWith(List.of(new Action(now() + 1, Action.Kind.STOP, List.of())), action -> {});
    }
    finish();
  }

  private void step(long limit, Runnable unplanned) {
    if (ofUser.isEmpty()) {
      runTick(limit, unplanned);
    } else {
      PluginFault.guardRun(ofUser, () -> runTick(limit, unplanned));
    }
  }

  private void runTick(long limit, Runnable unplanned) {
    long tick = Math.min(limit, nextTick());
    if (tick <= script.lastTick()) {
      measurement.rates().pass(tick - router.now(), population.hostsInService());
    }
    measurement.beginTick(tick, observer);
    router.advanceTo(tick);
    if (tick > plan.workload().ticks() && plan.lastTick() > plan.workload().ticks()) {
      router.stopLoss();
    }
    script.perform(tick);
    unplanned.run();
    if (!script.hasStopped()) {
      traffic.inject(tick);
    }
    router.deliver();
    settleNotices();
    if (tick == script.lastTick()) {
      measurement.rates().beginDrain();
    }
    if (tick >= endOfDrain()) {
      observer.cutOff();
    }
    if (tick == nextSample() || isFinished()) {
      latest = observer.sample();
    }
  }

  /** Runs to the end. */
  public Simulation finish() {
    while (!isFinished()) {
      step();
    }
    return this;
  }

  /** The tick that was run last. */
  public long now() {
    return router.now();
  }

  /** The values of the parameters now. */
  public Settings settings() {
    return settings;
  }

  /** The parameters at tick 0, with all actions so far. */
  public Parameters parameters() {
    if (steered) {
      parameters = parameters.withActions(script.all());
      steered = false;
    }
    return parameters;
  }

  /** The parameters as worked out. */
  public Plan plan() {
    return plan;
  }

  /** The router, for its counts. */
  public Router router() {
    return router;
  }

  /** What its summary covers. */
  public Measurement measurement() {
    return measurement;
  }

  /** The source of churn, lookups and operations. */
  public TrafficGenerator traffic() {
    return traffic;
  }

  /** The protocols that it runs. */
  public ChosenProtocols protocols() {
    return protocols;
  }

  /** The measures that its protocols declare. */
  public List<Measure> measures() {
    return protocols.measures(plan.hasData());
  }

  /** Its store, with its settings. */
  public StoreFactory<?> storeFactory() {
    return store;
  }

  /** The run's keys. */
  public KeyNames keyNames() {
    return keyNames;
  }

  /** The observer. */
  public Observer observer() {
    return observer;
  }

  /** The hosts. */
  public Population population() {
    return population;
  }

  /** The latest sample; of a finished run, its final state. */
  public Sample latest() {
    return latest;
  }
}
