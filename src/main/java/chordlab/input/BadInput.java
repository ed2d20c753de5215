package chordlab.input;

import java.nio.file.Path;

/** A user's mistake. The message is one line: where, what, and the likely mend. */
public sealed class BadInput extends RuntimeException permits PluginFault, RefusedAction {
  private static final int LONGEST_QUOTE = 60;

  /** A mistake, in words that the user can act on. */
  public BadInput(String message) {
    super(message);
  }

  /** The same mistake, with its place in front, unless that is empty or stands there already. */
  public BadInput at(String place) {
    return place.isEmpty() || String.valueOf(getMessage()).startsWith(place + ": ")
        ? this
        : new BadInput(place + ": " + getMessage());
  }

  /** A line of a file, as messages name it. */
  public static String place(Path file, long line) {
    return file + ", line " + line;
  }

  /** A user's text, short and without control characters, fit to stand in a message. */
  public static String quote(String text) {
    String brief = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + brief.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
  }
}
