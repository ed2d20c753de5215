package chordlab.lesson;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.input.Spelling;
import chordlab.input.TextFile;
import chordlab.param.ChosenProtocols;
import chordlab.param.ParameterTable;
import chordlab.param.Parameters;
import chordlab.param.TickLength;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * A script that has been read and checked.
 *
 * @param title its first line, if that is a comment; else its name
 * @param settings from its lines of "set"
 * @param lines the others
 * @param version the value of the parameter that it compares; empty if it compares none
 * @param next the version after it
 */
public record Lesson(
    String title, List<Setting> settings, List<Line> lines, String version, @Nullable Lesson next) {
  /** A lesson that compares nothing. */
  public Lesson(String title, List<Setting> settings, List<Line> lines) {
    this(title, settings, lines, "", null);
  }

  /** One step, with its text and its place in the file. */
  public record Line(Step step, String text, String place) {}

  /** No random traffic, no keys, and no end but the script's. */
  private static final List<String> QUIET =
      List.of(
          "lookupRate=0",
          "keys=0",
          "ticks=1000000000",
          "calmTicks=1000000000",
          "drainTicks=1000000",
          "sampleTicks=10");

  private static final int MOST_LINES = 1_000_000;

  /** Reads a file. */
  public static Lesson read(Path file) {
    try (BufferedReader reader = TextFile.open(file, TextFile.INPUT_LIMIT)) {
      if (TextFile.isCodePage(file)) {
        LogManager.getLogger(Lesson.class)
            .warn("{} is read as Windows-1252; if its letters look wrong, save it as UTF-8", file);
      }
      List<String> texts = reader.lines().limit(MOST_LINES + 1).toList();
      if (texts.size() > MOST_LINES) {
        throw new BadInput(
            file + ": a lesson may have a million lines; check that this is the right file");
      }
      return parse(file, texts);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Reads the lines of a file. */
  public static Lesson parse(Path file, List<String> texts) {
    Optional<Comparing> comparing = Comparing.in(file, texts);
    if (comparing.isEmpty()) {
      return parse(file, texts, text -> text);
    }
    Lesson later = null;
    for (int i = comparing.get().values().size() - 1; i >= 0; i--) {
      String value = comparing.get().values().get(i);
      Lesson one = parse(file, texts, text -> comparing.get().line(text, value));
      later =
          new Lesson(
              one.title + " (" + comparing.get().name() + "=" + value + ")",
              one.settings,
              one.lines,
              value,
              later);
    }
    return Objects.requireNonNull(later);
  }

  private static Lesson parse(Path file, List<String> texts, UnaryOperator<String> version) {
    List<Setting> settings = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    boolean hasActed = false;
    for (int number = 1; number <= texts.size(); number++) {
      String place = BadInput.place(file, number);
      try {
        String text = version.apply(Spelling.trim(texts.get(number - 1)));
        if (text.isEmpty() || text.startsWith("#")) {
          continue;
        }
        if (Grammar.command(text).equals("set") && !hasActed) {
          settings.addAll(settings(text.substring("set".length()), place));
        } else {
          Step step = Grammar.parse(text, TickLength.of(settings));
          hasActed |= !(step instanceof Step.Say || step instanceof Step.Show);
          lines.add(new Line(step, text, place));
        }
      } catch (BadInput e) {
        throw e.at(place);
      }
    }
    if (settings.isEmpty() && lines.isEmpty()) {
      throw new BadInput(file + ": holds no command");
    }
    String first =
        texts.stream()
            .map(Spelling::trim)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElseThrow();
    return new Lesson(
        first.startsWith("#")
            ? Spelling.trim(first.substring(1))
            : String.valueOf(file.getFileName()),
        settings,
        lines);
  }

  private static List<Setting> settings(String text, String place) {
    List<Setting> settings = new ArrayList<>();
    for (Setting setting : Words.settings(text)) {
      if (ParameterTable.named(setting.name()).equals(ParameterTable.ACTIONS)) {
        throw new BadInput("a lesson's actions are its lines; leave out actions");
      }
      settings.add(new Setting(setting.name(), setting.value(), place));
    }
    return settings;
  }

  /** This version and those after it. */
  public List<Lesson> versions() {
    return Stream.iterate(this, Objects::nonNull, Lesson::next).toList();
  }

  /** The parameters of its run. */
  public Parameters parameters() {
    List<Setting> base = new ArrayList<>(QUIET.stream().map(Setting::parse).toList());
    Parameters plain = Parameters.of(base, settings);
    if (plain.get(ParameterTable.START) == ParameterTable.Start.JOINS) {
      base.add(Setting.parse("growTicks=" + Math.min(200, plain.get(ParameterTable.TICKS))));
    }
    ChosenProtocols chosen = ChosenProtocols.of(plain);
    // A user may put a key at any time, so the store runs from the start wherever it can.
    if (chosen.isRing() || !chosen.store().needsRing()) {
      base.add(Setting.parse("idleStore=true"));
    }
    return Parameters.of(base, settings);
  }
}
