package qmcheck.internal.net;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The steps of a {@link BinaryNetStream} with one axis to a lane. */
final class VectorSteps {
  private static final VectorSpecies<Long> LANES = LongVector.SPECIES_PREFERRED;

  private VectorSteps() {}

  static Runnable warmUp() {
    long[] state = new long[40];
    long[][] steps = new long[8][state.length];
    double[][] block = new double[100][state.length];
    return () -> write(state, steps, 0, block);
  }

  /** Writes and advances the axes that fill whole vectors, and returns how many those are. */
  static int write(long[] state, long[][] steps, long first, double[][] block) {
    int bound = LANES.loopBound(state.length);
    for (int i = 0; bound > 0 && i < block.length; i++) {
      write(state, steps[Long.numberOfTrailingZeros(~(first + i))], block[i], bound);
    }
    return bound;
  }

  private static void write(long[] state, long[] step, double[] point, int bound) {
    for (int axis = 0; axis < bound; axis += LANES.length()) {
      LongVector bits = LongVector.fromArray(LANES, state, axis);
      bits.reinterpretAsDoubles().sub(1).intoArray(point, axis);
      bits.lanewise(VectorOperators.XOR, LongVector.fromArray(LANES, step, axis))
          .intoArray(state, axis);
    }
  }
}
