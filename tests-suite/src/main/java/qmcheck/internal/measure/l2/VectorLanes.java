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

  private VectorLanes() {}
}
