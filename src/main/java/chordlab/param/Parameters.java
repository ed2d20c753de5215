package chordlab.param;

import chordlab.api.protocol.IdSpace;
import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Protocol;
import chordlab.api.protocol.Settings;
import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.SettingsFile;
import chordlab.input.Spelling;
import chordlab.node.Factories;
import chordlab.plugin.Protocols;
import chordlab.results.Format;
import chordlab.results.Release;
import chordlab.sim.Geography;
import chordlab.sim.Network;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value for every parameter, each in its range and all fitting together. Immutable. */
public final class Parameters implements Settings {
  private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.,:/@%+=-]*");

  /** A value that has been read, so that a node may ask for it as often as it likes. */
  private record Parsed(ValueType<?> type, String text, Object value) {}

  private final Inputs inputs;
  private final DoubleSupplier tickMillis;
  private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

  /** Each value in its one spelling, so that a value read from a result is the value that ran. */
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Where each value that is no default was given. */
  private final Map<String, String> places = new LinkedHashMap<>();

  /** For a parameter that names a file, the digest that the file must have. */
  private final Map<String, String> digests = new LinkedHashMap<>();

  private final Map<String, InputFile> files = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  // These two are worked out at the first call, since a node may ask for them at every message.
  private volatile @Nullable Network network;
  private volatile int maintenancePeriod = -1;

  private Parameters(Inputs inputs, DoubleSupplier tickMillis) {
    this.tickMillis = tickMillis;
    this.inputs = inputs;
    ParameterTable.all().forEach(parameter -> texts.put(parameter.name(), parameter.defaultText()));
  }

  /** The defaults, changed by some NAME=VALUE. */
  public static Parameters of(String... settings) {
    return of(List.of(), Stream.of(settings).map(Setting::parse).toList());
  }

  /** The defaults, changed by a file's settings and then by others that override them. */
  public static Parameters of(List<Setting> file, List<Setting> overrides) {
    return of(file, overrides, new Inputs());
  }

  /** The same, with the files that they name found and read by some inputs. */
  public static Parameters of(List<Setting> file, List<Setting> overrides, Inputs inputs) {
    ParameterTable.requireSound();
    List<Setting> all = Stream.concat(file.stream(), overrides.stream()).toList();
    var parameters = new Parameters(inputs, TickLength.of(all));
    parameters.apply(Format.withoutVersion(file));
    parameters.apply(overrides);
    parameters.findFiles();
    Derivation.apply(parameters);
    ParameterChecks.check(parameters);
    return parameters;
  }

  private void apply(List<Setting> settings) {
    Map<String, String> given = new LinkedHashMap<>();
    Map<String, String> pinned = new LinkedHashMap<>();
    for (Setting setting : settings) {
      try {
        String name = Spelling.trim(setting.name()).toLowerCase(Locale.ROOT);
        if (name.startsWith(Format.DIGEST_PREFIX)) {
          pinned.put(
              ParameterTable.named(name.substring(Format.DIGEST_PREFIX.length())).name(),
              digest(setting.value()));
        } else {
          set(setting, given);
        }
      } catch (BadInput e) {
        throw e.at(setting.place());
      }
    }
    digests.putAll(pinned);
  }

  private static String digest(String text) {
    String digest = Spelling.trim(text).toLowerCase(Locale.ROOT);
    if (!digest.matches("[0-9a-f]{64}")) {
      throw new BadInput(BadInput.quote(text) + " is no SHA-256; remove the line");
    }
    return digest;
  }

  private void set(Setting setting, Map<String, String> given) {
    Parameter<?> parameter = ParameterTable.named(setting.name());
    String text = parameter.respell(setting.value(), tickMillis);
    String earlier = given.put(parameter.name(), text);
    if (earlier != null && !earlier.equals(text)) {
      throw new BadInput(
          "%s is given twice, as %s and %s; remove one"
              .formatted(parameter.name(), BadInput.quote(earlier), BadInput.quote(text)));
    }
    texts.put(parameter.name(), text);
    places.put(parameter.name(), setting.place());
    digests.remove(parameter.name());
  }

  private void findFiles() {
    Form latency = get(ParameterTable.LATENCY);
    if (Latencies.readsFile(latency)) {
      findFile(ParameterTable.LATENCY, latency.arguments().get(0));
    }
    Stream.of(ParameterTable.CHURN_TRACE, ParameterTable.KEY_FILE)
        .forEach(parameter -> get(parameter).ifPresent(name -> findFile(parameter, name)));
  }

  private void findFile(Parameter<?> parameter, String name) {
    try {
      files.put(parameter.name(), inputs.find(name, digests.get(parameter.name())));
    } catch (BadInput e) {
      throw refuse(parameter.name() + ": " + e.getMessage(), parameter);
    }
  }

  /** What is in the file that a parameter names. */
  <T> T read(Parameter<?> parameter, Class<T> type, Function<InputFile, T> reader) {
    return inputs.read(Objects.requireNonNull(files.get(parameter.name())), type, reader);
  }

  /** Sets a value that follows from others. */
  void derive(Parameter<?> parameter, String text) {
    texts.put(parameter.name(), parameter.respell(text));
  }

  /**
   * Sets a number that follows from others, and warns if another was given. In the reason, %s
   * stands for it.
   */
  void derive(Parameter<?> parameter, long value, String reason) {
    String text = parameter.respell(String.valueOf(value));
    if (wasGiven(parameter) && !text.equals(text(parameter))) {
      warn(
          reason.formatted(text)
              + ", and takes the place of "
              + parameter.name()
              + "="
              + text(parameter));
    }
    texts.put(parameter.name(), text);
  }

  @Override
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Whether the user has set a parameter, be it to its default. */
  public boolean wasGiven(Parameter<?> parameter) {
    return places.containsKey(parameter.name());
  }

  @Override
  public boolean isDefault(Parameter<?> parameter) {
    return text(parameter).equals(parameter.defaultText());
  }

  /** These parameters with other actions. */
  public Parameters withActions(List<Action> actions) {
    return with(Map.of(ParameterTable.ACTIONS.name(), Action.LIST.writer().apply(actions)));
  }

  /** The values after an action has changed one. They have no actions of their own. */
  Parameters changed(Parameter<?> parameter, String text) {
    return with(
        Map.of(
            parameter.name(),
            text,
            ParameterTable.ACTIONS.name(),
            ParameterTable.ACTIONS.defaultText()));
  }

  private Parameters with(Map<String, String> values) {
    var changed = new Parameters(inputs, tickMillis);
    changed.texts.putAll(texts);
    changed.files.putAll(files);
    changed.texts.putAll(values);
    ParameterChecks.check(changed);
    return changed;
  }

  @Override
  @SuppressWarnings("unchecked") // It was read by this very type.
  public <T> T get(Parameter<T> parameter) {
    String text = text(parameter);
    Parsed known = parsed.get(parameter.name());
    if (known == null || !known.text.equals(text) || !known.type.equals(parameter.type())) {
      known = new Parsed(parameter.type(), text, parameter.type().reader().apply(text));
      parsed.put(parameter.name(), known);
    }
    return (T) known.value;
  }

  @Override
  public String text(String name) {
    String text = texts.get(name);
    if (text == null) {
      throw new IllegalArgumentException(
          "there is no parameter " + name + "; a protocol must list its own in parameters()");
    }
    return text;
  }

  @Override
  public IdSpace ids() {
    return new IdSpace(get(ParameterTable.ID_BITS));
  }

  @Override
  public int timeout() {
    return network().timeout();
  }

  @Override
  public long longestWait() {
    return network().timeout() * (network().retries() + 1L);
  }

  private Network network() {
    Network known = network;
    known = known == null ? Plan.network(this) : known;
    network = known;
    return known;
  }

  @Override
  public int maintenancePeriod() {
    if (maintenancePeriod < 0) {
      maintenancePeriod =
          ChosenProtocols.of(this)
              .overlay()
              .configure(this)
              .maintenancePeriod()
              .orElse(Factories.USUAL_MAINTENANCE_PERIOD);
    }
    return maintenancePeriod;
  }

  @Override
  public int firstHosts() {
    return get(ParameterTable.START) == ParameterTable.Start.JOINS ? 1 : Timetables.hosts(this);
  }

  @Override
  public boolean hasTopology() {
    return Latencies.of(this) instanceof Geography;
  }

  /** The milliseconds of a tick, for a time in a later action. See {@link TickLength#of}. */
  public DoubleSupplier tickMillis() {
    return tickMillis;
  }

  /** The value of a parameter, as it is written. */
  public String text(Parameter<?> parameter) {
    return text(parameter.name());
  }

  /** Every name with its written value, in the table's order. */
  public Map<String, String> asText() {
    return Collections.unmodifiableMap(texts);
  }

  /** The user's own keys; none without a key file. */
  public List<String> ownKeys() {
    return isDefault(ParameterTable.KEY_FILE) ? List.of() : Derivation.keyFile(this).names();
  }

  /** The files that the run reads. */
  public List<InputFile> files() {
    return List.copyOf(files.values());
  }

  /** What the user may not have meant. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** For each file that the run reads, a label and a line on how the file was understood. */
  public Map<String, String> inputNotes() {
    Map<String, String> notes = new LinkedHashMap<>();
    Latencies.note(this).ifPresent(note -> notes.put("Latency", note));
    if (!isDefault(ParameterTable.CHURN_TRACE)) {
      notes.put("Trace", new TraceCoverage(this).note());
    }
    if (!isDefault(ParameterTable.KEY_FILE)) {
      notes.put("Key file", Amounts.count(get(ParameterTable.KEYS), "distinct key"));
    }
    return notes;
  }

  /** The command that runs these parameters. */
  public String command() {
    return ParameterTable.all().stream()
        .filter(parameter -> !isDefault(parameter))
        .map(parameter -> " " + quoted(parameter.name() + "=" + text(parameter)))
        .collect(Collectors.joining("", "chordlab run", ""));
  }

  /** An argument as a POSIX shell needs it. */
  public static String quoted(String argument) {
    return SAFE_IN_A_SHELL.matcher(argument).matches()
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  /** The text of {@code run.properties}. */
  public String properties() {
    var text =
        new StringBuilder(
            "# %s\n%s\n%s=%s\n"
                .formatted(
                    command(),
                    Release.COMMENT + Release.CURRENT,
                    Format.VERSION_KEY,
                    Format.VERSION));
    Map<String, String> written = new LinkedHashMap<>(texts);
    written.keySet().removeAll(ofUnusedPlugins());
    written.forEach((name, value) -> text.append(name + "=" + SettingsFile.escaped(value) + "\n"));
    files.forEach(
        (name, file) -> text.append(Format.DIGEST_PREFIX + name + "=" + file.sha256() + "\n"));
    inputNotes()
        .forEach((label, note) -> text.append(Format.INPUT_COMMENT + label + ": " + note + "\n"));
    return text.toString();
  }

  /** A run that does not use a plug-in must be repeatable where that is not loaded. */
  private List<String> ofUnusedPlugins() {
    List<Protocol<?>> chosen = ChosenProtocols.of(this).byLayer();
    return Protocols.ofUser().stream()
        .<Parameter<?>>flatMap(plugin -> plugin.parameters().stream())
        .filter(this::isDefault)
        .filter(
            parameter -> chosen.stream().noneMatch(each -> ParameterGroups.has(each, parameter)))
        .map(Parameter::name)
        .toList();
  }

  @Override
  public BadInput refuse(String message, Parameter<?>... involved) {
    String place =
        Stream.of(involved)
            .map(parameter -> places.get(parameter.name()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("");
    return new BadInput(message).at(place);
  }
}
