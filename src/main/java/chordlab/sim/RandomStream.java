package chordlab.sim;

import chordlab.api.protocol.IdSpace;

/**
 * SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators"). The JDK's
 * generators do not promise the same bounded draws in every version, so the arithmetic is here.
 */
public final class RandomStream {
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  /** A node keeps only this of its streams, to save their objects. */
  long state;

  private RandomStream(long state) {
    this.state = state;
  }

  /** The stream that a seed gives to one use. */
  public static RandomStream of(long seed, String use) {
    return of(seed, use, 0);
  }

  /** The stream that a seed gives to one use by one of many agents. */
  public static RandomStream of(long seed, String use, long agent) {
    return new RandomStream(
        IdSpace.mix(IdSpace.mix(IdSpace.mix(seed + GOLDEN_GAMMA) + use.hashCode()) + agent));
  }

  /** 64 uniform bits. */
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return IdSpace.mix(state);
  }

  /** Uniform from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    return below(bound, nextLong());
  }

  static int below(int bound, long bits) {
    return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
  }

  /** Uniform from 0, inclusive, to 1, exclusive. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Exponential with mean 1. */
  public double nextExponential() {
    return -StrictMath.log1p(-nextDouble());
  }
}
