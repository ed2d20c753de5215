package chordlab.lesson;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of a lesson into words, and writes words so that they split the same again. */
public final class Words {
  private static final Pattern WORD =
      Pattern.compile(
          "[\"\u201c\u201e]((?:[^\"\u201c\u201d\\\\]++|\\\\.)*+)[\"\u201c\u201d]|(#.*)|([\"\u201c\u201e])|[^\\s\\h]+");

  private static final Pattern LOOSE =
      Pattern.compile("(?:(?<![\\s\\h])[\\s\\h]++)?=[\\s\\h]*+|(?<=[,;])[\\s\\h]++(?=\\d)");

  private Words() {}

  /** The NAME=VALUE of a line, also with spaces around the signs, or with a value in quotes. */
  static List<Setting> settings(String text) {
    return of(
            LOOSE
                .matcher(text)
                .replaceAll(loose -> loose.group().contains("=") ? "=" : "")
                .replaceAll("(?<!\\w)(\\w++)=\"", "\"$1="))
        .stream()
        .map(Setting::parse)
        .toList();
  }

  /** Quotation marks keep words together, and # starts a comment. */
  static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find() && word.group(2) == null; ) {
      if (word.group(3) != null) {
        throw new BadInput("a quotation mark is never closed");
      }
      words.add(
          word.group(1) == null
              ? word.group()
              : word.group(1).replaceAll("\\\\([\"\u201c\u201d\\\\])", "$1"));
    }
    return words;
  }

  /** A word as a line must have it. */
  public static String quoted(String word) {
    return word.matches("[\\w.,:+=/-]+")
        ? word
        : "\"" + word.replaceAll("[\"\u201c\u201d\\\\]", "\\\\$0") + "\"";
  }
}
