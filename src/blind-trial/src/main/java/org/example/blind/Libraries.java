package org.example.blind;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import qmcheck.api.Claims;

/** Numerical libraries' generators and their callers' uses of them, sound and faulty. */
final class Libraries {
  private Libraries() {}

  static Design sobol() {
    return Design.sequence(Nets.linearSobol()).points(1L << 52);
  }

  static Design faure() {
    return Design.sequence(Radical.faure(5))
        .axes(5)
        .claiming(Design.RANDOMIZED_SEQUENCE.withNet(5, 0));
  }

  static Design niederreiter() {
    return Design.sequence(Nets.shifted(Matrices.niederreiter(p -> Matrices.lacksFactors(p, 8))))
        .axes(5)
        .claiming(Design.RANDOMIZED_SEQUENCE.withNet(2, 5));
  }

  static Design tentLattice() {
    Sampler folded = Lattices.extensible().map(x -> Math.min(2 * x, 2 - 2 * x - 0x1p-52));
    return Design.sequence(folded).axes(Lattices.AXES).points(Lattices.POINTS);
  }

  static Design interlaced() {
    return Design.sequence(Nets.interlacedSobol()).points(1 << 26);
  }

  static Design inverseNormal() {
    return Design.sequence(Nets.linearSobol().map(Libraries::quantile));
  }

  static Design boxMuller() {
    return Design.sequence(
        (dimension, size, seed) -> {
          double[] uniform = new double[dimension + dimension % 2];
          Points points = Nets.linearSobol().open(uniform.length, size, seed);
          return (index, point) -> {
            points.write(index, uniform);
            for (int axis = 0; axis < dimension; axis++) {
              double radius = Math.sqrt(-2 * Math.log(1 - uniform[axis & ~1]));
              double angle = 2 * Math.PI * uniform[axis | 1];
              point[axis] = radius * (axis % 2 == 0 ? Math.cos(angle) : Math.sin(angle));
            }
          };
        });
  }

  static Design richtmyer() {
    double[] roots = new double[Design.MAX_DIMENSION];
    Arrays.setAll(roots, axis -> Math.sqrt(Radical.prime(axis)));
    return Design.sequence(Lattices.kronecker(roots));
  }

  static Design fibonacci() {
    return Design.set(Lattices.fibonacci()).axes(2).claiming(Claims.none());
  }

  static Design latin() {
    return Design.set(Strata.latin());
  }

  static Design roundedToFloat() {
    return Design.sequence(Nets.linearSobol().map(x -> (float) x)).points(1 << 30);
  }

  static Design overrunDirections() {
    Sampler sampler =
        (dimension, size, seed) ->
            Points.of((i, axis) -> Bits.unit(Matrices.sobol(i % (1 << 30), axis)) + (i >>> 30));
    return Design.sequence(sampler).unlimited().claiming(Design.SEQUENCE);
  }

  static Design droppedFirstPoint() {
    return Design.sequence(Nets.linearSobol().reindex(i -> i + 1));
  }

  static Design smallFaureBase() {
    return Design.sequence(Radical.faure(7)).axes(8);
  }

  static Design flooredDigits() {
    Sampler sampler =
        (dimension, size, seed) -> Points.of((i, axis) -> flooredInverse(i, Radical.prime(axis)));
    return Design.sequence(sampler).claiming(Design.SEQUENCE);
  }

  static Design centredHalton() {
    Sampler sampler =
        (dimension, size, seed) ->
            Radical.halton().map(x -> (x + 0.5 / size) % 1).open(dimension, size, seed);
    return Design.sequence(sampler).claiming(Design.SEQUENCE);
  }

  static Design drawnStrata() {
    return Design.set(
        (dimension, size, seed) ->
            Points.of(
                (i, axis) -> {
                  long cell = (long) (Strata.jitter(Bits.hash(seed, -1), i, axis) * size);
                  return Bits.stratum(cell, Strata.jitter(seed, i, axis), size);
                }));
  }

  static Design frozenScramble() {
    return Design.sequence(
        (dimension, size, seed) -> Radical.permutedHalton(true).open(dimension, size, 1));
  }

  static Design unwrittenFirstRow() {
    Sampler sampler =
        (dimension, size, seed) -> {
          Points points = Nets.plainSobol().open(dimension, size, seed);
          return (index, point) -> {
            if (index > 0) {
              points.write(index, point);
            }
          };
        };
    return Design.sequence(sampler).claiming(Design.SEQUENCE);
  }

  static Design clippedNormal() {
    return Design.sequence(
        Nets.linearSobol().map(x -> quantile(Math.max(0.001, Math.min(x, 0.999)))));
  }

  static Design leapedHalton() {
    return Design.sequence(Radical.halton().reindex(i -> 391 * i)).claiming(Design.SEQUENCE);
  }

  static Design reduciblePolynomial() {
    return Design.sequence(Nets.shifted(Matrices.niederreiter(p -> Matrices.lacksFactors(p, 1))));
  }

  /** The normal quantile at the centre of a cell of width 2^-52. */
  private static double quantile(double x) {
    return Math.sqrt(2) * Erf.erfInv(2 * x - 1 + 0x1p-52);
  }

  /** Finds digits by multiplying with rounded reciprocals, so that 49 / 49 falls short of 1. */
  private static double flooredInverse(long index, int base) {
    double sum = 0;
    for (long power = 1; power <= index; power *= base) {
      long quotient = (long) (index * (1.0 / power));
      sum += (quotient % base) / ((double) power * base);
    }
    return sum;
  }
}
