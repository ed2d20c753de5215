package chordlab.api.protocol;

import chordlab.input.BadInput;
import chordlab.input.Numbers;
import chordlab.input.Spelling;
import chordlab.input.Times;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a parameter's values are read and written. What it writes, it reads back unchanged.
 *
 * @param field how a form asks for a value
 * @param range the allowed values, in words
 * @param reader throws an IllegalArgumentException for any other
 * @param writer gives each value one spelling
 * @param times replaces each time in a value by ticks, given the milliseconds of a tick
 * @param <T> the type of the values
 */
public record ValueType<T>(
    Field field,
    String range,
    Function<String, T> reader,
    Function<T, String> writer,
    BiFunction<String, DoubleSupplier, String> times) {
  /** A type whose values hold no times. */
  public ValueType(
      Field field, String range, Function<String, T> reader, Function<T, String> writer) {
    this(field, range, reader, writer, (text, tickMillis) -> text);
  }

  /** The kinds of field that a form needs. */
  public enum Field {
    INT,
    LONG,
    DECIMAL,
    FLAG,
    CHOICE,
    TEXT
  }

  /** Whole numbers of 64 bits within a range. */
  public static ValueType<Long> whole(long least, long most) {
    String range = least + " to " + most;
    return new ValueType<>(
        Field.LONG,
        least == Long.MIN_VALUE ? "any 64-bit integer" : range,
        text -> {
          BigInteger value = Numbers.whole(text);
          if (value.bitLength() >= Long.SIZE
              || value.longValue() < least
              || value.longValue() > most) {
            throw outside(text, range);
          }
          return value.longValue();
        },
        String::valueOf);
  }

  /** Whole numbers within a range. */
  public static ValueType<Integer> count(int least, int most) {
    ValueType<Long> wide = whole(least, most);
    return new ValueType<>(
        Field.INT, wide.range, wide.reader.andThen(Long::intValue), String::valueOf);
  }

  /** Decimal numbers within a range. */
  public static ValueType<Double> decimal(double least, double most) {
    String range = Numbers.format(least) + " to " + Numbers.format(most);
    return new ValueType<>(
        Field.DECIMAL,
        range,
        text -> {
          double value = Numbers.decimal(text).doubleValue();
          if (value < least || value > most) {
            throw outside(text, range);
          }
          return value;
        },
        Numbers::format);
  }

  /** A probability, which may also be written as a percentage. */
  public static ValueType<Double> chance() {
    ValueType<Double> plain = decimal(0, 1);
    return new ValueType<>(
        Field.DECIMAL,
        plain.range,
        text ->
            plain.reader.apply(
                text.endsWith("%")
                    ? Numbers.decimal(text.substring(0, text.length() - 1))
                        .movePointLeft(2)
                        .toString()
                    : text),
        Numbers::format);
  }

  /** True or false. */
  public static ValueType<Boolean> flag() {
    List<String> yes = List.of("true", "yes", "on", "1");
    List<String> no = List.of("false", "no", "off", "0");
    return new ValueType<>(
        Field.FLAG,
        "true, false",
        text -> {
          boolean isYes = Spelling.match(text, yes).isPresent();
          if (!isYes && Spelling.match(text, no).isEmpty()) {
            throw new BadInput(BadInput.quote(text) + " is neither true nor false");
          }
          return isYes;
        },
        String::valueOf);
  }

  /** One of some words. */
  public static ValueType<String> oneOf(Collection<String> words) {
    String range = String.join(", ", words);
    return new ValueType<>(
        Field.CHOICE, range, text -> Spelling.choose("value", text, words), word -> word);
  }

  /** One of the constants of an enum, written in lower case. */
  public static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
    Function<E, String> writer = value -> value.name().toLowerCase(Locale.ROOT);
    ValueType<String> words = oneOf(Stream.of(type.getEnumConstants()).map(writer).toList());
    return new ValueType<>(
        Field.CHOICE,
        words.range,
        words.reader.andThen(word -> Enum.valueOf(type, word.toUpperCase(Locale.ROOT))),
        writer);
  }

  /**
   * This type of number as a count of ticks, which users may also give as a time such as 30s. The
   * protocol gets ticks either way. Call it before {@link #or} or {@link #orAuto}.
   */
  public ValueType<T> orTime() {
    return new ValueType<>(
        field,
        range,
        reader,
        writer,
        field == Field.DECIMAL ? Times::toTicks : Times::toWholeTicks);
  }

  /** This type, or "auto" for a value that follows from other parameters. */
  public ValueType<Optional<T>> orAuto() {
    return or("auto");
  }

  /** This type, or a word for no value. */
  public ValueType<Optional<T>> or(String word) {
    return new ValueType<>(
        Field.TEXT,
        word + ", " + range,
        text -> text.equalsIgnoreCase(word) ? Optional.empty() : Optional.of(reader.apply(text)),
        value -> value.map(writer).orElse(word),
        times);
  }

  /** The same texts, as other values. */
  public <U> ValueType<U> then(Function<T, U> there, Function<U, T> back) {
    return new ValueType<>(field, range, reader.andThen(there), back.andThen(writer), times);
  }

  /** A value in its one spelling. It refuses one that is not allowed. */
  public String respell(String text) {
    return writer.apply(reader.apply(Spelling.trim(text)));
  }

  /** The words that a {@link Field#CHOICE} allows. */
  public List<String> choices() {
    return field == Field.CHOICE ? List.of(range.split(", ")) : List.of();
  }

  private static BadInput outside(String text, String range) {
    return new BadInput(BadInput.quote(text) + " is out of range; use " + range);
  }
}
