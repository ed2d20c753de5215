package chordlab.sweep;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import chordlab.input.XmlFile;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;

/**
 * The values that Repast 2.11 gives to one parameter of a sweep file. What Repast would silently
 * cut off or turn into false is refused.
 */
final class SweepValues {
  private enum Type {
    WHOLE,
    FLOAT,
    DOUBLE,
    FLAG,
    TEXT
  }

  private static final List<String> FORMS = List.of("constant", "list", "number");
  private static final List<String> TYPES =
      List.of(
          "int", "integer", "long", "short", "byte", "float", "double", "boolean", "string",
          "number");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|[^\\s\\h']+|(')");

  private SweepValues() {}

  static List<String> of(XmlFile.Element element) {
    return switch (Spelling.choose("type", element.required("type"), FORMS)) {
      case "constant" -> {
        String value = element.required("value");
        String read = value(value, type(element, "constant_type", "string", value));
        if ("number".equals(element.attributes().get("constant_type"))) {
          warnOfLostFractions(element, "constant_type", value);
        }
        yield List.of(read);
      }
      case "list" -> list(element);
      default -> range(element);
    };
  }

  /** The declared type, or for "number" the one that some values suggest. */
  private static Type type(
      XmlFile.Element element, String attribute, String fallback, String... values) {
    String declared = Spelling.trim(element.attributes().getOrDefault(attribute, fallback));
    return switch (Spelling.choose(
        attribute, declared.replaceFirst("(?i)^java\\.lang\\.", ""), TYPES)) {
      case "float" -> Type.FLOAT;
      case "double" -> Type.DOUBLE;
      case "boolean" -> Type.FLAG;
      case "string" -> Type.TEXT;
      case "number" -> suggested(values);
      default -> Type.WHOLE;
    };
  }

  private static Type suggested(String... values) {
    if (Stream.of(values).anyMatch(value -> value.matches(".*[fF]"))) {
      return Type.FLOAT;
    }
    return Stream.of(values).anyMatch(value -> value.matches(".*([.,]|[eE]-).*"))
        ? Type.DOUBLE
        : Type.WHOLE;
  }

  private static List<String> list(XmlFile.Element element) {
    List<String> words = new ArrayList<>();
    List<String> unquoted = new ArrayList<>();
    for (Matcher word = WORD.matcher(element.required("values")); word.find(); ) {
      if (word.group(2) != null) {
        throw new BadInput("a quotation mark in values is never closed");
      }
      words.add(word.group(1) == null ? word.group() : word.group(1));
      if (word.group(1) == null) {
        unquoted.add(word.group());
      }
    }
    if (!unquoted.isEmpty() && unquoted.size() < words.size()) {
      warn(
          element,
          "beside a quoted value, Repast's own reader drops those without quotes, such as "
              + BadInput.quote(unquoted.get(0))
              + "; quote all of them");
    }
    if (words.isEmpty()) {
      throw new BadInput("values is empty");
    }
    Type type = type(element, "value_type", "string", words.toArray(new String[0]));
    for (String word : words) {
      if (type != Type.TEXT
          && (word.matches(".*[,;]|.*;.*|.*,.*,.*") || (words.size() == 1 && word.contains(",")))) {
        throw new BadInput(
            BadInput.quote(word) + " is not one value; part the values by spaces alone");
      }
    }
    return words.stream().map(word -> value(word, type)).toList();
  }

  private static String value(String text, Type type) {
    return switch (type) {
      case WHOLE -> Numbers.whole(bare(text)).toString();
      case FLOAT, DOUBLE -> spell(Numbers.decimal(bare(text)), type);
      case FLAG -> Spelling.choose("boolean", text, List.of("true", "false"));
      case TEXT -> text;
    };
  }

  private static String bare(String number) {
    return number.replaceFirst("(?<=[\\d.])[fFlLdD]$", "");
  }

  private static List<String> range(XmlFile.Element element) {
    String[] texts =
        Stream.of("start", "end", "step").map(element::required).toArray(String[]::new);
    Type type = type(element, "number_type", "number", texts);
    if (type == Type.FLAG || type == Type.TEXT) {
      throw new BadInput("a range needs numbers; use type=\"list\"");
    }
    BigDecimal start = exact(texts[0], type);
    BigDecimal end = exact(texts[1], type);
    BigDecimal step = exact(texts[2], type);
    if (step.signum() == 0) {
      throw new BadInput("a step of zero never reaches the end");
    }
    if (end.subtract(start).signum() * step.signum() < 0) {
      throw new BadInput(
          "steps of " + texts[2] + " do not lead from " + texts[0] + " to " + texts[1]);
    }
    if (type == Type.WHOLE && step.signum() < 0) {
      throw new BadInput("Repast cannot count down in whole numbers; use type=\"list\"");
    }
    double steps = steps(start, end, step, type);
    if (!(steps < Sweep.MOST_RUNS)) {
      throw Sweep.tooLong();
    }
    List<String> values = progression(start, step, (int) steps + 1, type);
    String last = values.get(values.size() - 1);
    if (steps - end.subtract(start).doubleValue() / step.doubleValue() > 1e-3) {
      warn(
          element,
          "Repast rounds the number of steps, so this range goes past its end, to " + last);
    }
    if (!element.attributes().containsKey("number_type")) {
      warnOfLostFractions(element, "number_type", texts);
    }
    return values;
  }

  /** Without a type, Repast takes numbers for whole unless one looks like 0.5 or 5f. */
  private static void warnOfLostFractions(
      XmlFile.Element element, String attribute, String... texts) {
    if (Stream.of(texts).anyMatch(text -> text.matches("-?\\d*\\.\\d+|.*[fF]"))) {
      return;
    }
    for (String text : texts) {
      double number = Numbers.decimal(bare(text)).doubleValue();
      if (number % 1 != 0) {
        boolean isEndless =
            texts.length > 1 && (long) Numbers.decimal(bare(texts[2])).doubleValue() == 0;
        warn(
            element,
            "Repast's own reader takes %s for %s%s; give it %s=\"double\""
                .formatted(
                    BadInput.quote(text),
                    (long) number,
                    isEndless ? ", and never ends this range" : "",
                    attribute));
        return;
      }
    }
  }

  private static void warn(XmlFile.Element element, String warning) {
    LogManager.getLogger(SweepValues.class).warn("{}: {}", element.place(), warning);
  }

  /** Each value is spelled when it is asked for, since one short line can stand for a million. */
  private static List<String> progression(BigDecimal start, BigDecimal step, int size, Type type) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        Objects.checkIndex(index, size);
        return spell(start.add(step.multiply(BigDecimal.valueOf(index))), type);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  /** Repast rounds down for whole numbers, and to the nearest for others. */
  private static double steps(BigDecimal start, BigDecimal end, BigDecimal step, Type type) {
    return switch (type) {
      case FLOAT -> Math.rint((end.floatValue() - start.floatValue()) / step.floatValue());
      case DOUBLE -> Math.rint((end.doubleValue() - start.doubleValue()) / step.doubleValue());
      default -> end.subtract(start).divideToIntegralValue(step).doubleValue();
    };
  }

  private static BigDecimal exact(String text, Type type) {
    var number = new BigDecimal(value(text, type));
    return type == Type.FLOAT ? new BigDecimal(Numbers.format(number.floatValue())) : number;
  }

  /** The fewest digits that tell a float or a double from its neighbours. */
  private static String spell(BigDecimal number, Type type) {
    if (type == Type.WHOLE) {
      return number.toPlainString();
    }
    double value = type == Type.FLOAT ? number.floatValue() : number.doubleValue();
    if (Double.isInfinite(value)) {
      throw new BadInput(BadInput.quote(number.toString()) + " is too large");
    }
    String text = type == Type.FLOAT ? Numbers.formatFloat((float) value) : Numbers.format(value);
    return text.contains(".") ? text : text + ".0";
  }
}
