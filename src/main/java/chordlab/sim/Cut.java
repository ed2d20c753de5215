package chordlab.sim;

import java.util.List;
import java.util.Set;

/**
 * A partition of the network. A host that it does not name reaches everybody, unless it names only
 * one side: then all others are the second.
 *
 * @param sides the numbers of the hosts on each
 * @param oneWay whether messages still pass from an earlier side to a later one
 */
public record Cut(List<Set<Integer>> sides, boolean oneWay) {
  /** The side of a host, counted from 0; -1 if it is on none. */
  public int sideOf(int host) {
    for (int side = 0; side < sides.size(); side++) {
      if (sides.get(side).contains(host)) {
        return side;
      }
    }
    return sides.size() == 1 ? 1 : -1;
  }

  /** Whether the messages from one host to another are lost. */
  public boolean blocks(int fromHost, int toHost) {
    int from = sideOf(fromHost);
    int to = sideOf(toHost);
    return from >= 0 && to >= 0 && (oneWay ? from > to : from != to);
  }
}
