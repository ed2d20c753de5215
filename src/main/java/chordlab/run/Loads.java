package chordlab.run;

import chordlab.results.Distribution;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * How evenly the load is spread over the members at the end of a run.
 *
 * @param keys the stored keys that each host owns
 * @param requests those that each host has handled since the warm-up
 * @param inLinks of each node
 */
record Loads(Distribution keys, Distribution requests, Distribution inLinks) {
  static Loads of(Simulation run) {
    Map<Integer, Long> keys = new HashMap<>();
    Map<Integer, Long> requests = new HashMap<>();
    var inLinks = new Distribution();
    run.observer()
        .nodes()
        .forEach(
            row -> {
              keys.merge(row.node().host(), (long) row.keysOwned(), Long::sum);
              requests.merge(row.node().host(), run.measurement().requests(row.node()), Long::sum);
              inLinks.add(row.inLinks());
            });
    return new Loads(distribution(keys.values()), distribution(requests.values()), inLinks);
  }

  private static Distribution distribution(Collection<Long> values) {
    var distribution = new Distribution();
    values.forEach(distribution::add);
    return distribution;
  }
}
