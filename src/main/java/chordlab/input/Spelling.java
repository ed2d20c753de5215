package chordlab.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches what a user typed against the known words. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;

  /** No language has so many on one letter, and sorting them takes time in their square. */
  private static final Pattern PILED_ACCENTS = Pattern.compile("\\p{M}{31}");

  private Spelling() {}

  /** Without the spaces around it, of whatever kind. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }

  /** With each accent joined to its letter, as most programs but not all on macOS save it. */
  static String composed(String text) {
    return text.length() > LONGEST_WORD && PILED_ACCENTS.matcher(text).find()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** A warning of the first two names that differ only in letter case, if there are such. */
  static List<String> lookalikes(Collection<String> names, String things) {
    Map<String, String> byLowerCase = new HashMap<>();
    for (String name : names) {
      String other = byLowerCase.put(name.toLowerCase(Locale.ROOT), name);
      if (other != null) {
        return List.of(
            "%s and %s are read as two %s; if they are one, spell them alike"
                .formatted(BadInput.quote(other), BadInput.quote(name), things));
      }
    }
    return List.of();
  }

  /** The known word that differs at most in letter case and padding. */
  public static Optional<String> match(String typed, Collection<String> known) {
    return known.stream().filter(trim(typed)::equalsIgnoreCase).findFirst();
  }

  /** The same, or a refusal that says what kind of word was wanted. */
  public static String choose(String kind, String typed, Collection<String> known) {
    return match(typed, known)
        .orElseThrow(
            () ->
                new BadInput(
                    "unknown "
                        + kind
                        + " "
                        + BadInput.quote(typed)
                        + hint(typed, known, "choose from " + String.join(", ", known))));
  }

  /** "; did you mean ...?", or the other advice if no known word is near. */
  public static String hint(String typed, Collection<String> known, String otherwise) {
    return nearest(typed, known)
        .map(word -> "; did you mean '" + word + "'?")
        .orElse("; " + otherwise);
  }

  /** The known word of which the typed one may be a misspelling. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    return known.stream()
        .filter(
            word -> distance(typed, word) <= Math.max(2, typed.length() / 3) || begins(word, typed))
        .min(Comparator.comparingInt(word -> distance(typed, word)));
  }

  private static boolean begins(String word, String typed) {
    return typed.length() > 2 && word.regionMatches(true, 0, typed, 0, typed.length());
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
  }
}
