package qmcheck.internal.battery.trials;

import java.util.Locale;
import qmcheck.api.Generator;
import qmcheck.api.LatticeVector;
import qmcheck.generators.Generators;
import qmcheck.internal.net.RankOneLattice;

/** The sound constructions, simplest first. */
enum Construction {
  SOBOL("dependent-digits"),
  NIEDERREITER("dependent-digits"),
  HALTON("large-base"),
  FAURE("large-base"),
  KRONECKER("integer-relation"),
  LATTICE("integer-relation"),
  HAMMERSLEY("large-base");

  /** The first components of Frances Kuo's lattice-32001-1024-1048576.3600. */
  private static final long[] KUO = {
    1, 182667, 469891, 498753, 110745, 446247, 250185, 118627, 245333, 283199, 408519, 391023,
    246327, 126539, 399185, 461527, 300343, 69681, 516695, 436179, 106383, 238523, 413283, 70841
  };

  /** The cause of the weak projections that even the sound construction has. */
  final String inherentCause;

  Construction(String inherentCause) {
    this.inherentCause = inherentCause;
  }

  boolean isBinaryNet() {
    return this == SOBOL || this == NIEDERREITER;
  }

  /** Returns whether each aligned block of 2^m points is balanced, in whatever order. */
  boolean hasBinaryBlocks() {
    return isBinaryNet() || this == LATTICE;
  }

  boolean hasDigits() {
    return isBinaryNet() || this == HALTON || this == FAURE;
  }

  int maxDimension() {
    return this == LATTICE ? KUO.length : 1000;
  }

  long maxSize() {
    return this == LATTICE ? 1 << 20 : 1L << 40;
  }

  Generator generator() {
    // The modulus exceeds the declared size, so that a fault may read a little past it.
    return this == LATTICE
        ? new RankOneLattice("lattice", "", LatticeVector.of(1L << 40, KUO))
        : Generators.builtIn(name().toLowerCase(Locale.ROOT));
  }
}
