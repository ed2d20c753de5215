package chordlab.bridge;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Values in the types that Repast gives its parameters. */
final class RepastTypes {
  static final String TEXT = "String";

  private RepastTypes() {}

  /** A type's name in a sweep file, for any of those that a scenario may have. */
  static String plain(String type) {
    String name = type.replace("java.lang.", "").toLowerCase(Locale.ROOT).replace("integer", "int");
    return List.of("int", "long", "short", "byte", "float", "double", "boolean").contains(name)
        ? name
        : TEXT;
  }

  /** The narrowest type that holds some values, as a sweep file's reader has spelled them. */
  static String holding(List<String> values) {
    if (values.stream().allMatch(value -> value.matches("true|false"))) {
      return "boolean";
    }
    if (values.stream().allMatch(value -> value.matches("-?\\d{1,18}"))) {
      return values.stream().allMatch(value -> fits(value, Integer.SIZE)) ? "int" : "long";
    }
    return values.stream().allMatch(value -> value.matches("-?\\d+(\\.\\d+)?")) ? "double" : TEXT;
  }

  /** A value of a user's own parameter as Repast reads it. It refuses one of another type. */
  static String respell(String type, String name, String value) {
    try {
      return switch (plain(type)) {
        case "int" -> whole(value, Integer.SIZE);
        case "long" -> whole(value, Long.SIZE);
        case "short" -> whole(value, Short.SIZE);
        case "byte" -> whole(value, Byte.SIZE);
        case "float", "double" -> Numbers.format(Numbers.decimal(value).doubleValue());
        case "boolean" -> Spelling.choose("value", value, List.of("true", "false"));
        default -> value.replaceAll("\\R", " ");
      };
    } catch (BadInput e) {
      throw e.at(name);
    }
  }

  private static String whole(String text, int bits) {
    String value = Numbers.whole(text).toString();
    if (!fits(value, bits)) {
      throw new BadInput(value + " does not fit in its type, which has " + bits + " bits");
    }
    return value;
  }

  static String seed(String value) {
    if (!fits(value, Integer.SIZE)) {
      throw new BadInput(
          "randomSeed: " + value + " does not fit in Repast's seed, which has 32 bits");
    }
    return value;
  }

  private static boolean fits(String value, int bits) {
    return new BigInteger(value).bitLength() < bits;
  }
}
