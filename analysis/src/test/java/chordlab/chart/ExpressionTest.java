package chordlab.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import chordlab.input.BadInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  private static final Row ROW =
      new Row() {
        @Override
        public String text(String column) {
          return "wrong";
        }

        @Override
        public double number(String column) {
          return column.equals("nodes") ? 1024 : 0;
        }
      };

  private static Expression parse(String text) {
    return Expression.parse(text, name -> name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0.5*log2(nodes); 5",
        "1-2-3; -4",
        "8/2/2; 2",
        "2^3^2; 512",
        "-2^2; -4",
        "2*-3 + 1e1; 4",
        " ( 1 + 2 ) * .5; 1.5",
        "100*is(outcome, Wrong) + is(outcome,failed); 100"
      })
  void arithmeticFollowsTheUsualRules(String text, double value) {
    assertThat(parse(text).of(ROW)).isCloseTo(value, within(1e-9));
  }

  @Test
  void aDivisionByZeroHasNoValue() {
    assertThat(parse("nodes/lookups").of(ROW)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "end-start, true",
    "2*stabilizePeriod+1, true",
    "1/crashRate, true",
    "duration/directTicks, false",
    "crashRate*stabilizePeriod, false",
    "lookupTicksMean*tickMillis, false",
    "log2(ticks), false",
    "hops, false"
  })
  void onlyATimeIsConverted(String text, boolean isTime) {
    assertThat(parse(text).isTime()).isEqualTo(isTime);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1+", "(1", "1)", "a b", "lg(2)", "is(a)", "2 $ 3", "1e999"})
  void aBrokenFormulaIsRefused(String text) {
    assertThatThrownBy(() -> parse(text)).isInstanceOf(BadInput.class);
  }

  @ParameterizedTest
  @CsvSource({
    "128 256 512, true",
    "1 2 5 10 20, true",
    "zipf:0.1 zipf:1 zipf:10, true",
    "1 2 3 4 5, false",
    "0 1 10 100, false",
    "10 1000, false",
    "a b c, false"
  })
  void anAxisIsLogarithmicWhereTheValuesCallForIt(String values, boolean logarithmic) {
    assertThat(new Scale("x", List.of(values.split(" "))).isLogarithmic()).isEqualTo(logarithmic);
  }
}
