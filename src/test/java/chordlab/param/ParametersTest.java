package chordlab.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import chordlab.api.protocol.Parameter;
import chordlab.input.BadInput;
import chordlab.sim.Network;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  @Test
  void everyDeclaredParameterIsInTheTable() {
    assertThat(ParameterTable.all())
        .doesNotHaveDuplicates()
        .hasSize(
            (int)
                    Stream.of(
                            ParameterTable.class,
                            PlacementAndSuspicion.class,
                            RampTable.class,
                            Warmup.class)
                        .flatMap(table -> Stream.of(table.getFields()))
                        .filter(field -> field.getType() == Parameter.class)
                        .count()
                + ParameterGroups.OF_PROTOCOLS.size());
  }

  @Test
  void defaultsAreSpelledAsTheyAreWritten() {
    String[] defaults =
        ParameterTable.all().stream()
            .map(p -> p.name() + "=" + p.defaultText())
            .toArray(String[]::new);
    assertThat(Parameters.of(defaults).command()).isEqualTo("chordlab run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NODES = 1e4                 | nodes=10000
          nodes=1,000,000             | nodes=1000000
          loss=0,050                  | loss=0.05
          loss=5 %                    | loss=0.05
          lookupRate=1.125            | lookupRate=1.125
          lookup=Iterative            | lookup=iterative
          forgetDead=NO               | forgetDead=false
          latency=Uniform: 2 : 2      | latency=fixed:2
          latency=exponential:2,5     | latency=exponential:2.5
          popularity=Zipf:0.99        | popularity=zipf:0.99
          ids=3, 1;7                  | nodes=3 ids=3,1,7
          randomSeed=-9223372036854775808 | randomSeed=-9223372036854775808
          """)
  void aValueIsReadAsPeopleWriteIt(String typed, String meant) {
    assertThat(Parameters.of(typed).command()).isEqualTo("chordlab run " + meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          node=5                         | unknown parameter 'node'; did you mean 'nodes'?
          seed=5                         | did you mean 'randomSeed'?
          xyzzy=5                        | 'chordlab params' lists them
          nodes                          | is not NAME=VALUE
          nodes=                         | nodes: a number is missing
          nodes=0                        | nodes: '0' is out of range; use 1 to
          nodes=2.5                      | is not a whole number
          nodes=1,000                    | is ambiguous; write 1000 or 1
          nodes=1.000                    | is ambiguous
          nodes=1e999                    | is out of range
          lookupRate=1,500               | write 1500 or 1.5
          loss=NaN                       | is not a number
          loss=1.01                      | use 0 to 1
          lookup=recursiv                | did you mean 'recursive'?
          store=dynamo                   | choose from successor
          latency=uniform:3:1            | write uniform:1:3
          latency=fixed:0                | out of range
          latency=fixed                  | does not have the form fixed:T
          ids=1,2,1                      | 1 appears twice
          ids=1,-2                       | is no identifier
          ids=1,9 idBits=3               | set idBits=4 or more
          ids=1,2 virtualNodes=2         | leave out ids or virtualNodes
          idBits=3                       | set idBits=10 or more
          nodes=5 nodes=6                | given twice
          massFailure=1 massFailureAt=2001 | lies after the traffic ends
          start=joins growTicks=2001     | outlasts the traffic
          latency=fixed:5 timeout=10     | use 11, or auto
          """)
  void aMistakeIsNamedWithItsMend(String typed, String message) {
    assertThatThrownBy(() -> Parameters.of(typed.split(" ")))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void identifiersUseAll64Bits() {
    assertThat(Parameters.of("idBits=64", "ids=18446744073709551615,0").get(ParameterTable.IDS))
        .containsExactly(-1L, 0L);
  }

  @ParameterizedTest
  @CsvSource({
    "loss=0, 7, 0",
    "loss=0.1, 7, 2",
    "timeout=5, 5, 2",
    "latency=exponential:50, 500, 2",
    "retries=1, 7, 1"
  })
  void timeoutAndRetriesFollowTheNetwork(String setting, int timeout, int retries) {
    assertThat(Plan.of(Parameters.of(setting)).network())
        .extracting(Network::timeout, Network::retries)
        .containsExactly(timeout, retries);
  }
}
