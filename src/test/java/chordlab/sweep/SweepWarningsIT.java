package chordlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepWarningsIT {
  @TempDir Path scratch;

  /** Repast 2.11.0 reads lines 2 to 4 as the warnings say, and the others as chordlab does. */
  @Test
  void eachFormThatRepastReadsOtherwiseDrawsAWarning() throws Exception {
    Files.writeString(
        scratch.resolve("a.xml"),
        """
        <sweep runs="1">
          <parameter name="loss" type="constant" constant_type="number" value="1e-3"/>
          <parameter name="putRate" type="number" start="1e-3" end="3e-3" step="1e-3"/>
          <parameter name="lookup" type="list" value_type="String" values="direct 'iterative'"/>
          <parameter name="getRate" type="constant" constant_type="double" value="1e-3"/>
          <parameter name="keys" type="constant" constant_type="number" value="1e3"/>
          <parameter name="joinRate" type="number" start="1e-3" end="0.003" step="1e-3"/>
          <parameter name="start" type="list" value_type="String" values="'stable' 'joins'"/>
        </sweep>
        """);

    String said = Cli.finish(scratch, Cli.start(scratch, "sweep a.xml --dry-run"), 0);

    assertThat(said.lines().filter(line -> line.contains("Repast's own reader")))
        .satisfiesExactly(
            line -> assertThat(line).contains("line 2", "takes '1e-3' for 0;"),
            line -> assertThat(line).contains("line 3", "never ends"),
            line -> assertThat(line).contains("line 4", "such as 'direct'"));
  }
}
