package chordlab.sim;

import chordlab.api.protocol.IdSpace;

/** Latency that follows from where two hosts are, and is the same for every message. */
public final class Geography implements Latency {
  /** The one-way delay between two hosts, in ticks that need not be whole. */
  public interface Distance {
    /** It depends on nothing but the two. */
    double between(int fromHost, int toHost);
  }

  private final Distance distance;
  private final int longest;

  /** Delays are rounded, and at least 1. None is longer than {@code longest}. */
  public Geography(Distance distance, double longest) {
    this.distance = distance;
    this.longest = whole(longest);
  }

  /** Hosts at random points of a cube, whose edge takes some ticks. */
  public static Geography space(int dimensions, int edge, long seed) {
    long salt = RandomStream.of(seed, "space").nextLong();
    return new Geography(
        (from, to) -> {
          double squares = 0;
          for (long axis = 0; axis < dimensions; axis++) {
            double apart =
                coordinate(salt + (axis << 32) + from) - coordinate(salt + (axis << 32) + to);
            squares += apart * apart;
          }
          return edge * Math.sqrt(squares);
        },
        edge * Math.sqrt(dimensions));
  }

  private static double coordinate(long bits) {
    return (IdSpace.mix(IdSpace.mix(bits)) >>> 11) * 0x1p-53;
  }

  /** Hosts dealt to some sites in turn, with one delay inside a site and another between two. */
  public static Geography sites(int sites, int inside, int between) {
    return new Geography(
        (from, to) -> from % sites == to % sites ? inside : between, Math.max(inside, between));
  }

  private static int whole(double ticks) {
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(ticks)));
  }

  @Override
  public int delay(int fromHost, int toHost, RandomStream random) {
    return whole(distance.between(fromHost, toHost));
  }

  @Override
  public int roundTrip(int fromHost, int toHost) {
    return fromHost == toHost
        ? 0
        : whole(distance.between(fromHost, toHost)) + whole(distance.between(toHost, fromHost));
  }

  @Override
  public int shortest() {
    return 1;
  }

  @Override
  public int longest() {
    return longest;
  }
}
