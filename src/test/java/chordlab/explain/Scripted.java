package chordlab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import chordlab.Command;
import chordlab.input.CsvRow;
import chordlab.results.ResultFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes small runs in a scratch folder, and questions them. */
record Scripted(Path scratch) {
  /** Four nodes, and nothing happens but what the actions say. A timeout takes 7 ticks. */
  private static final String RING =
      "ids=5,18,44,56 idBits=6 successors=2 replicas=1 latency=fixed:3 lookupRate=0 keys=0 ticks=120";

  /** Runs that ring into "~/run", with some settings added or replaced. */
  void ring(String settings) {
    Map<String, String> all = new LinkedHashMap<>();
    for (String setting : (RING + " " + settings).trim().split(" +", -1)) {
      all.put(setting.replaceFirst("=.*", ""), setting);
    }
    says("run --no-report --out ~/run " + String.join(" ", all.values()));
  }

  String says(String arguments) {
    Command ended = Command.run(scratch, arguments);
    assertThat(ended.status()).as(ended.err()).isZero();
    return ended.out();
  }

  String refuses(String arguments) {
    Command ended = Command.run(scratch, arguments);
    assertThat(ended.status()).as(ended.out() + ended.err()).isEqualTo(2);
    assertThat(ended.out()).isEmpty();
    assertThat(ended.err().lines()).hasSize(1);
    return ended.err();
  }

  List<CsvRow> rows(String table) {
    List<CsvRow> rows = new ArrayList<>();
    ResultFolder.open(scratch.resolve("run")).read(table, List.of(), rows::add);
    return rows;
  }
}
