package qmcheck.internal.measure.l2;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector width of the L2 kernels. */
final class VectorLanes {
  /** The processor's own, up to the 8 running sums that fix the order of the additions. */
  static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);

  /**
   * A vector that a loop has carried is cast to its class before it is stored. Otherwise the JIT
   * takes the class from a type profile, which a rare store lacks, and puts the vector on the heap.
   */
  static final Class<? extends DoubleVector> EXACT =
      DOUBLES.vectorType().asSubclass(DoubleVector.class);

  private VectorLanes() {}
}
