package chordlab.chart;

import chordlab.input.BadInput;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a line shows around each of its values.
 *
 * @param band "ci", "none", "sd", "minmax", "p" for two percentiles, or "columns"
 * @param percentiles for "p"
 * @param given the columns that hold an end of the band, an end of the interval, an expected value
 *     or a bound
 */
record Spread(String band, Range percentiles, Map<Spread.Given, Expression> given) {
  /** What a column can hold besides the value. */
  enum Given {
    BAND_LOW,
    BAND_HIGH,
    ERROR_LOW,
    ERROR_HIGH,
    EXPECTED,
    BOUND
  }

  static final Spread USUAL = new Spread("ci", Range.OPEN, Map.of());
  private static final Pattern PERCENTILES = Pattern.compile("p([\\d.]+)-p([\\d.]+)");
  private static final Pattern ENDS_IN_A_PERCENTILE = Pattern.compile(".*P(\\d{1,2})");

  static Spread of(Selection selection) {
    Request request = selection.request;
    Map<Given, Expression> given = new EnumMap<>(Given.class);
    read(selection, Option.ERRORS, given, List.of(Given.ERROR_LOW, Given.ERROR_HIGH));
    read(selection, Option.EXPECTED, given, List.of(Given.EXPECTED));
    read(selection, Option.BOUND, given, List.of(Given.BOUND));
    if (request.list(Option.BAND).size() > 1) {
      read(selection, Option.BAND, given, List.of(Given.BAND_LOW, Given.BAND_HIGH));
      return new Spread("columns", Range.OPEN, given);
    }
    Matcher ends = PERCENTILES.matcher(request.get(Option.BAND));
    String band =
        ends.matches()
            ? request.get(Option.BAND)
            : request.word(Option.BAND, List.of("ci", "none", "sd", "minmax", "p1-p99"), "ci");
    if (!ends.reset(band).matches()) {
      return new Spread(band, Range.OPEN, given);
    }
    Range range = Request.at(Option.BAND, () -> Range.parse(ends.group(1) + ".." + ends.group(2)));
    if (range.to() > 100) {
      throw new BadInput("a percentile is at most 100").at(Option.BAND.flag());
    }
    return new Spread("p", range, given);
  }

  private static void read(
      Selection selection, Option option, Map<Given, Expression> given, List<Given> roles) {
    List<String> texts = selection.request.list(option);
    if (!texts.isEmpty() && texts.size() != roles.size()) {
      throw new BadInput("expected " + Words.count(roles.size(), "column")).at(option.flag());
    }
    for (int i = 0; i < texts.size(); i++) {
      String text = texts.get(i);
      given.put(roles.get(i), Request.at(option, () -> Expression.parse(text, selection.columns)));
    }
  }

  boolean needsPercentiles() {
    return band.equals("p");
  }

  boolean hasInterval() {
    return !band.equals("none");
  }

  /** The band around all values at one place, unless columns hold it. */
  Range of(Sample values) {
    return switch (band) {
      case "sd" ->
          new Range(values.mean() - values.deviation(), values.mean() + values.deviation());
      case "minmax" -> new Range(values.min(), values.max());
      case "p" ->
          new Range(values.percentile(percentiles.from()), values.percentile(percentiles.to()));
      default -> Range.OPEN;
    };
  }

  /** The headers of the band's two ends; none without a band. */
  List<String> headers() {
    return switch (band) {
      case "sd" -> List.of("sdLow", "sdHigh");
      case "minmax" -> List.of("least", "greatest");
      case "p" -> List.of("p" + Words.cell(percentiles.from()), "p" + Words.cell(percentiles.to()));
      case "columns" ->
          List.of(
              String.valueOf(given.get(Given.BAND_LOW)),
              String.valueOf(given.get(Given.BAND_HIGH)));
      default -> List.of();
    };
  }

  String legend() {
    return switch (band) {
      case "sd" -> "Mean \u00b1 standard deviation";
      case "minmax" -> "Least to greatest";
      case "p" -> between(Words.cell(percentiles.from()), Words.cell(percentiles.to()));
      case "columns" -> {
        Matcher low = ENDS_IN_A_PERCENTILE.matcher(headers().get(0));
        Matcher high = ENDS_IN_A_PERCENTILE.matcher(headers().get(1));
        yield low.matches() && high.matches()
            ? between(low.group(1), high.group(1)) + " within a run"
            : String.join(" to ", headers());
      }
      default -> "";
    };
  }

  private static String between(String low, String high) {
    return ordinal(low) + " to " + ordinal(high) + " percentile";
  }

  private static String ordinal(String number) {
    int last = "123".indexOf(number.charAt(number.length() - 1));
    return number
        + (last < 0 || number.matches("1\\d|.*\\..*") ? "th" : List.of("st", "nd", "rd").get(last));
  }
}
