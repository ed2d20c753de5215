package chordlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import chordlab.input.BadInput;
import chordlab.input.Setting;
import chordlab.results.Folders;
import chordlab.run.Kept;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepFileTest {
  private static Sweep read(String xml, Charset charset) throws IOException {
    Path file = Files.createTempFile("chordlab", ".xml");
    try {
      return SweepFile.read(Files.writeString(file, xml, charset));
    } finally {
      Files.delete(file);
    }
  }

  /** A sweep whose second line is one parameter. */
  private static Sweep of(String attributes) throws IOException {
    return read(
        "<sweep runs='1'>\n<parameter name='x' " + attributes + "/>\n</sweep>",
        StandardCharsets.UTF_8);
  }

  private static List<String> runs(Sweep sweep) {
    return IntStream.rangeClosed(1, sweep.size())
        .mapToObj(
            run -> sweep.seeded(run).stream().map(Setting::value).collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void recordedSweepsGiveRepastsRuns() throws IOException {
    Path recorded = Path.of(System.getProperty("chordlab.recordedSweeps", "../shared/sweeps"));
    assumeTrue(Files.isDirectory(recorded), "no sweeps recorded from Repast are at hand");
    List<Path> files =
        Folders.files(recorded).stream().filter(file -> file.toString().endsWith(".xml")).toList();
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Sweep sweep = SweepFile.read(file);
      List<String> expected =
          Files.readAllLines(Path.of(file.toString().replace(".xml", ".expected.csv")));
      assertThat(
              IntStream.rangeClosed(1, sweep.size())
                  .mapToObj(
                      run ->
                          sweep.settings(run).stream()
                              .sorted(Comparator.comparing(Setting::name))
                              .map(Setting::value)
                              .collect(Collectors.joining(","))))
          .as(file.toString())
          .containsExactlyElementsOf(expected.subList(1, expected.size()));
    }
  }

  @Property(seed = "21", tries = 60)
  void nestingMultipliesSiblingsKeepStepAndEachRepeatHasItsSeed(@ForAll long seed)
      throws IOException {
    var random = new Random(seed);
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- Gr\u00f6\u00dfe -->
        <sweep runs="2">
          <parameter name="a" type="list" value_type="int" values="1  2">
            <parameter name="b" type="number" start=".1" end=".3" step=".1"/>
            <parameter name="c" type="list" value_type="java.lang.String" values="'p q' r"/>
          </parameter>
        </sweep>
        """;
    xml =
        xml.replace("\n", random.nextBoolean() ? "\r\n" : "\n\n")
            .replace("parameter name", random.nextBoolean() ? "parameter NAME" : "parameter name");
    xml =
        (random.nextBoolean() ? "\n" : "")
            + (random.nextBoolean() ? xml.replace("\".", "\" 0,") : xml);
    Sweep sweep =
        read(
            xml,
            Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3))));
    assertThat(runs(sweep))
        .hasSize(12)
        .startsWith("1 0.1 p q 1", "1 0.2 r 1", "1 0.3 r 1", "2 0.1 p q 1")
        .endsWith("2 0.3 r 2");
    assertThat(sweep.warnings()).singleElement().asString().contains("b, c stand side by side");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      type='number' start='1' end='6' step='2'                          | 1 3 5
      type='number' start='0' end='1' step='0.6'                        | 0.0 0.6 1.2
      type='number' start='1' end='0' step='-0.5'                       | 1.0 0.5 0.0
      type='number' number_type='float' start='.3' end='.7' step='.4'   | 0.3 0.70000005
      type='constant' constant_type='number' value='11L'                | 11
      type='LIST' value_type='boolean' values='TRUE false'              | true false
      """)
  void valuesAreRepasts(String attributes, String values) throws IOException {
    assertThat(String.join(" ", of(attributes).axes().get(0).values())).isEqualTo(values);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      type='number' start='1' end='6' step='0'                    | x: a step of zero
      type='number' start='6' end='1' step='1'                    | x: steps of 1 do not lead from 6 to 1
      type='number' start='6' end='1' step='-1'                   | x: Repast cannot count down
      type='number' number_type='int' start='1' end='6' step='.5' | x: '.5' is not a whole number
      type='number' start='0' end='1' step='1e-9'                 | x: a sweep may have a million runs
      type='number' start='1' end='6'                             | x: <parameter> lacks the attribute step
      type='lists' values='1'                                     | x: unknown type 'lists'; did you mean 'list'?
      type='list' value_type='int' values='1, 2'                  | x: '1,' is not one value
      type='list' value_type='double' values='10,20'              | x: '10,20' is not one value
      type='list' value_type='int' values=''                      | x: values is empty
      type='constant' constant_type='boolean' value='ture'        | x: unknown boolean 'ture'
      type=list                                                   | this is not well-formed XML
      """)
  void aMistakeIsNamedWithItsLine(String attributes, String message) {
    assertThatThrownBy(() -> of(attributes))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("line 2: " + message);
  }

  @Test
  void aDoctypeAndTooManyRunsAreRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "<!DOCTYPE sweep [<!ENTITY n '2'>]>\n<sweep runs='&n;'/>",
                    StandardCharsets.UTF_8))
        .hasMessageContaining("line 1: a DOCTYPE is not read");
    assertThatThrownBy(() -> read("<sweep runs='1000001'/>", StandardCharsets.UTF_8))
        .hasMessageContaining("a million runs");
  }

  @Test
  void flagsGiveEveryCombinationAndASettingOverridesAFile() throws IOException {
    assertThat(runs(QuickSweep.of(List.of("ids=1,2;3,4", "lookup=a,b"))))
        .containsExactly("1,2 a 1", "1,2 b 1", "3,4 a 1", "3,4 b 1");
    assertThat(
            runs(
                of("type='list' values='1 2'")
                    .with(List.of(Setting.parse("X=7"), Setting.parse("y=8")))
                    .withSeeds(2)))
        .containsExactly("7 8 1", "7 8 2");
  }

  @Test
  void everyShippedSweepCanRunAndDrawsNoWarning() throws IOException {
    assertThat(Folders.files(Path.of("batch")))
        .filteredOn(file -> !file.endsWith("README.md"))
        .hasSizeGreaterThan(5)
        .allSatisfy(
            file ->
                assertThat(new Survey(SweepFile.read(file), Kept.TABLES, true).warnings())
                    .isEmpty());
  }

  @Test
  void aMisspeltNumberOfRunsIsRefused(@TempDir Path scratch) throws IOException {
    Path file = Files.writeString(scratch.resolve("s.xml"), "<sweep run='5'/>");
    assertThatThrownBy(() -> SweepFile.read(file)).hasMessageContaining("did you mean 'runs'");
  }
}
