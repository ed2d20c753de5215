package chordlab.param;

import chordlab.api.protocol.ApplicationContext;
import chordlab.api.protocol.Extension;
import chordlab.api.protocol.ExtensionNode;
import chordlab.api.protocol.Measure;
import chordlab.api.protocol.Overlay;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Promise;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.RingNode;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.Store;
import chordlab.api.protocol.StoreFactory;
import chordlab.input.PluginFault;
import chordlab.node.Factories;
import chordlab.node.Keys;
import chordlab.plugin.Protocols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jspecify.annotations.Nullable;

/**
 * The protocols that the parameters of one run choose.
 *
 * @param overlay its overlay
 * @param store its store, whether or not the run has data
 * @param extensions in the order in which they were named
 */
public record ChosenProtocols(Overlay<?> overlay, Store<?> store, List<Extension<?>> extensions) {
  /** Those of a run. */
  public static ChosenProtocols of(Parameters p) {
    return new ChosenProtocols(
        Protocols.named(p.get(ParameterTable.OVERLAY), Protocols.overlays()),
        Protocols.named(p.get(ParameterTable.STORE), Protocols.stores()),
        p.get(ParameterTable.EXTENSIONS).stream()
            .<Extension<?>>map(name -> Protocols.named(name, Protocols.extensions()))
            .toList());
  }

  /** All of them, each at the number of its layer. */
  public List<Protocol<?>> byLayer() {
    return Stream.<Protocol<?>>concat(Stream.of(overlay, store), extensions.stream()).toList();
  }

  /** The measures that they declare as columns of the summary. A store has none without data. */
  public List<Measure> measures(boolean hasData) {
    return byLayer().stream()
        .filter(protocol -> hasData || protocol != store)
        .flatMap(protocol -> protocol.measures().stream())
        .distinct()
        .toList();
  }

  /** What makes their parts on each node of a run, with a store only if the run has data. */
  public Factories factories(Settings p, Keys keys, @Nullable StoreFactory<?> data) {
    List<Function<ApplicationContext, ? extends ExtensionNode>> makers = new ArrayList<>();
    extensions.forEach(extension -> makers.add(extension.configure(p)));
    return new Factories(p.ids(), keys, overlay.configure(p), data, List.copyOf(makers));
  }

  /**
   * Whether the store gets a command. An extension with one of the same name would get it first.
   */
  boolean isForStore(String command) {
    Predicate<Protocol<?>> has =
        protocol ->
            protocol.commands().stream()
                .anyMatch(form -> form.replaceFirst(" .*", "").equalsIgnoreCase(command));
    return has.test(store) && extensions.stream().noneMatch(has);
  }

  /** Runs code that calls them, and reports a fault in a user's protocol with its line. */
  public <T> T guard(Supplier<T> body) {
    return PluginFault.guardCalls(ofUser(), body);
  }

  /** Those that the user has written, each by the setting that chooses it. */
  public Map<String, Protocol<?>> ofUser() {
    Map<String, Protocol<?>> own = new LinkedHashMap<>();
    for (Protocol<?> protocol : byLayer()) {
      if (Protocols.ofUser().contains(protocol)) {
        own.put(Protocols.settingOf(protocol), protocol);
      }
    }
    return own;
  }

  /** Whether the overlay declares that its nodes are {@link RingNode}s. */
  public boolean isRing() {
    return TypeUtils.getTypeArguments(overlay.getClass(), Overlay.class).entrySet().stream()
        .filter(argument -> argument.getKey().getGenericDeclaration() == Overlay.class)
        .anyMatch(argument -> TypeUtils.isAssignable(argument.getValue(), RingNode.class));
  }

  private void requireRing(Parameters p) {
    List<Protocol<?>> needy = new ArrayList<>();
    if (store.needsRing() && Plan.hasData(p)) {
      needy.add(store);
    }
    extensions.stream().filter(Extension::needsRing).forEach(needy::add);
    if (!needy.isEmpty() && !isRing()) {
      throw p.refuse(
          "%s needs a ring, and the nodes of overlay=%s do not extend RingNode; choose another%s"
              .formatted(
                  Protocols.settingOf(needy.get(0)),
                  overlay.name(),
                  needy.get(0) instanceof Store ? ", or set keys=0" : ""),
          ParameterTable.OVERLAY);
    }
  }

  /** Lets each check the settings, and warns of parameters that none of them has. */
  void check(Parameters p) {
    requireRing(p);
    Promise promise =
        guard(
            () -> {
              overlay.configure(p);
              extensions.forEach(extension -> Objects.requireNonNull(extension.configure(p)));
              return store.configure(p).promise();
            });
    if (promise.guarantee() == Promise.Guarantee.LINEARIZABLE
        && promise.usage() != Promise.Usage.ALL
        && p.get(ParameterTable.CAS_RATE) > 0) {
      p.warn(
          "store=%s has no atomic compare-and-set, so with casRate its history need not be linearizable"
              .formatted(store.name()));
    }
    for (Parameter<?> parameter : ParameterGroups.OF_PROTOCOLS) {
      if (!p.isDefault(parameter)
          && byLayer().stream().noneMatch(each -> ParameterGroups.has(each, parameter))) {
        p.warn(parameter.name() + " has no effect without " + ParameterGroups.usersOf(parameter));
      }
    }
  }
}
