package chordlab.web;

import chordlab.api.protocol.ValueType;
import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.lesson.Grammar;
import chordlab.lesson.Lesson;
import chordlab.lesson.Lessons;
import chordlab.lesson.Player;
import chordlab.lesson.Step;
import chordlab.observe.Journal;
import chordlab.param.Action;
import chordlab.param.LiveSettings;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.view.Story;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The run behind the live page. A lesson is played to its end at once, and the page catches up at
 * its own speed. After that, time passes when the page or a memcached client needs it to.
 */
public final class Classroom {
  private static final String FREE_PLAY = "Free play";
  private static final int MOST_TICKS_AT_ONCE = 500;

  /** In place of a name: the lesson with which the demo began. */
  private static final String FIRST = "*";

  private final boolean servesClients;
  private final Lesson first;
  private Lesson lesson;
  private Player player;

  /** The tick at which the lesson ends, or was left. */
  private long end;

  /** Changes whenever frames that a page may hold are void. */
  private long epoch = System.currentTimeMillis();

  /** With clients, time never turns back: that would undo what they were told is stored. */
  public Classroom(Lesson lesson, boolean servesClients) {
    this.servesClients = servesClients;
    this.first = lesson;
    this.lesson = lesson;
    this.player = played(lesson);
    this.end = player.run().now();
  }

  /** A small ring with a little traffic, and no script. */
  public static Lesson freePlay() {
    return withSettings(
        Stream.of("nodes=16", "idBits=8", "successors=3", "keys=24", "lookupRate=0.08")
            .map(Setting::parse)
            .toList());
  }

  private static Lesson withSettings(List<Setting> settings) {
    return new Lesson(FREE_PLAY, settings, List.of());
  }

  private static Player played(Lesson lesson) {
    var player = new Player(lesson, Journal.NONE, true, new Player.Audience() {});
    lesson.lines().forEach(player::play);
    return player;
  }

  private void load(Lesson next) {
    player = played(next);
    lesson = next;
    end = player.run().now();
    epoch++;
  }

  /**
   * Starts one of the lessons that come with chordlab; with no name, free play. A version follows a
   * slash.
   */
  synchronized void pick(String choice) {
    String name = choice.replaceFirst("(?s)/.*", "");
    List<Lesson> versions =
        (switch (name) {
              case "" -> freePlay();
              case FIRST -> first;
              default -> Lessons.named(name);
            })
            .versions();
    List<String> names = versions.stream().map(Lesson::version).toList();
    load(
        versions.get(
            name.equals(choice)
                ? 0
                : names.indexOf(
                    Spelling.choose("version", choice.substring(name.length() + 1), names))));
  }

  private static List<List<String>> choices(String name, String mark, Lesson lesson) {
    return lesson.versions().stream()
        .map(
            each ->
                List.of(
                    each.version().isEmpty() ? name : name + "/" + each.version(),
                    mark + each.title()))
        .toList();
  }

  /** Starts anew with some of the present parameters changed. */
  synchronized void change(Map<String, String> values) {
    Map<String, Setting> settings = new LinkedHashMap<>();
    Stream.concat(
            lesson.settings().stream(),
            values.entrySet().stream()
                .map(entry -> new Setting(entry.getKey(), entry.getValue(), "")))
        .forEach(
            setting ->
                settings.put(
                    ParameterTable.named(setting.name()).name(),
                    new Setting(setting.name(), setting.value(), "")));
    if (values.containsKey(ParameterTable.NODES.name())
        && !values.containsKey(ParameterTable.IDS.name())) {
      settings.remove(ParameterTable.IDS.name());
    }
    settings.remove(ParameterTable.ACTIONS.name());
    load(withSettings(List.copyOf(settings.values())));
  }

  /** The frames that a page lacks, after time has passed up to a tick. */
  synchronized String reel(long known, int from, long until) {
    boolean isCurrent = known == epoch;
    if (isCurrent && !player.film().isFull()) {
      player.runTo(Math.min(until, player.run().now() + MOST_TICKS_AT_ONCE));
    }
    Map<String, Object> more =
        new LinkedHashMap<>(
            Map.of(
                "epoch",
                epoch,
                "full",
                player.film().isFull(),
                "end",
                end,
                "clients",
                servesClients));
    if (!isCurrent) {
      more.put("lessons", offered());
      more.put("parameters", fields());
    }
    return Page.reel(lesson.title(), player.run(), player.film(), isCurrent ? from : 0, more);
  }

  private List<List<String>> offered() {
    List<List<String>> offered = new ArrayList<>();
    boolean isOwn = !first.equals(freePlay());
    for (String name : Lessons.names()) {
      offered.addAll(choices(name, "", Lessons.named(name)));
      isOwn &= !first.equals(Lessons.named(name));
    }
    if (isOwn) {
      offered.addAll(0, choices(FIRST, "Yours: ", first));
    }
    return offered;
  }

  private List<Map<String, Object>> fields() {
    Parameters parameters = lesson.parameters();
    return ParameterTable.all().stream()
        .filter(parameter -> !parameter.equals(ParameterTable.ACTIONS))
        .map(
            parameter ->
                Map.<String, Object>of(
                    "name",
                    parameter.name(),
                    "label",
                    parameter.label(),
                    "help",
                    parameter.help(),
                    "value",
                    parameters.text(parameter),
                    "present",
                    player.run().settings().text(parameter.name()),
                    "isLive",
                    LiveSettings.canChange(parameter),
                    "owners",
                    ParameterTable.owners(parameter),
                    "choices",
                    parameter.type().field() == ValueType.Field.FLAG
                        ? List.of("true", "false")
                        : parameter.type().choices()))
        .toList();
  }

  /** Begins the action of a line of a lesson, after a tick. What came after that tick is undone. */
  synchronized long act(String line, long after) {
    if (!(Grammar.parse(line) instanceof Step.Act act)
        || line.chars().anyMatch(Character::isISOControl)) {
      throw new BadInput("this is no action");
    }
    var begun = new Step.Act(act.kind(), act.each(), false);
    if (after < player.run().now() && !servesClients) {
      Player earlier =
          played(
              Lesson.parse(
                  Path.of("history"),
                  player.history().until(Math.max(0, after), false, lesson.title())));
      earlier.act(begun);
      player = earlier;
      end = Math.min(end, Math.max(0, after));
      epoch++;
    } else {
      player.act(begun);
    }
    return player.run().now();
  }

  /** Asks a random member, and awaits the answer. */
  synchronized Story.Ending ask(Action.Kind kind, String... words) {
    return player.act(new Step.Act(kind, List.of(List.of(words)), true)).get(0);
  }

  /** All that has been done, as a lesson. */
  synchronized String script() {
    return String.join("\n", player.history().until(player.run().now(), true, lesson.title()))
        + "\n";
  }
}
