package io.swarmgrid.foreign.jmetal;

import io.swarmgrid.text.InputException;
import java.util.function.Supplier;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/** Takes the place of jMetal's one generator, and gives each thread a stream of its own. */
final class PerThreadGenerator implements PseudoRandomGenerator {
  private static final long serialVersionUID = 1L;
  private static final PerThreadGenerator SHARED = new PerThreadGenerator();
  private static final ThreadLocal<PseudoRandomGenerator> CURRENT =
      ThreadLocal.withInitial(JavaRandomGenerator::new);

  private PerThreadGenerator() {}

  static void install() {
    JMetalRandom.getInstance().setRandomGenerator(SHARED);
  }

  /** Makes a stream this thread's, and returns the one that was. */
  static PseudoRandomGenerator swap(PseudoRandomGenerator stream) {
    PseudoRandomGenerator before = CURRENT.get();
    CURRENT.set(stream);
    return before;
  }

  /** Computes something with a stream, and leaves this thread's as it was. */
  static <T> T drawingFrom(PseudoRandomGenerator stream, Supplier<T> work) {
    PseudoRandomGenerator before = swap(stream);
    try {
      return work.get();
    } finally {
      swap(before);
    }
  }

  /** Throws if some class has put another generator in this one's place, and puts it back. */
  static void refuseReplacement() {
    if (JMetalRandom.getInstance().getRandomGenerator() != SHARED) {
      install();
      throw new InputException(
          "an algorithm replaced the generator that all runs share, so they cannot be repeated."
              + " Remove its call of setRandomGenerator.");
    }
  }

  @Override
  public int nextInt(int lowerBound, int upperBound) {
    return CURRENT.get().nextInt(lowerBound, upperBound);
  }

  @Override
  public double nextDouble(double lowerBound, double upperBound) {
    return CURRENT.get().nextDouble(lowerBound, upperBound);
  }

  @Override
  public double nextDouble() {
    return CURRENT.get().nextDouble();
  }

  @Override
  public void setSeed(long seed) {
    CURRENT.get().setSeed(seed);
  }

  @Override
  public long getSeed() {
    return CURRENT.get().getSeed();
  }

  @Override
  public String getName() {
    return "Swarmgrid";
  }
}
