package org.example.blind;

import java.util.SplittableRandom;
import qmcheck.api.Claims;

/** Renderers' samplers, sound and faulty. The seed plays the pixel. */
final class Renderers {
  private Renderers() {}

  static Design zSobol() {
    Sampler pairs =
        Padding.of(2, (pair, size, pixel) -> Nets.zSobol(size, pixel, Bits.hash(0, pair)));
    return Design.set(pairs.floats()).claiming(Claims.none());
  }

  static Design burley() {
    return Design.sequence(Padding.independent(4, Nets.shuffledSobol()));
  }

  static Design halton() {
    return Design.sequence(Radical.permutedHalton(true).floats()).points(1 << 24);
  }

  static Design multiJitter() {
    return Design.set(Padding.shuffled(Strata.multiJitter(Strata::squarestDivisor))).axes(2);
  }

  static Design orthogonal() {
    return Design.set(Padding.shuffled(Strata.orthogonal(Radical::isPrime)));
  }

  static Design r2() {
    Sampler r2 = Lattices.kronecker(1 / Lattices.PLASTIC, Math.pow(Lattices.PLASTIC, -2));
    return Design.sequence(r2.floats()).axes(2).points(1 << 20);
  }

  static Design shuffledLattice() {
    Sampler sampler =
        (dimension, size, seed) -> {
          long key = Bits.hash(seed, -1);
          return Lattices.extensible()
              .reindex(i -> Bits.nestedShuffle(i, key) % Lattices.POINTS)
              .open(dimension, size, seed);
        };
    return Design.sequence(sampler.floats()).axes(4).points(Lattices.POINTS);
  }

  static Design lowDiscrepancy() {
    return Design.set(Padding.independent(2, Padding.shuffled(Nets.shifted(Matrices.sobol()))));
  }

  static Design stratified() {
    return Design.set(Padding.independent(2, Padding.shuffled(Strata.grid(true))));
  }

  static Design unshuffledPairs() {
    return Design.sequence(Padding.independent(2, Nets.owenSobol()));
  }

  static Design reusedPair() {
    Sampler pair = Nets.shuffledSobol();
    return Design.sequence(
        Padding.of(
            2, (group, size, seed) -> pair.open(2, size, Bits.hash(seed, Math.min(group, 2)))));
  }

  static Design wrappedTable() {
    return Design.sequence(Nets.owenSobol().reindex(i -> i & 4095).floats()).unlimited();
  }

  static Design unjittered() {
    return Design.set(Padding.independent(2, Padding.shuffled(Strata.grid(false))));
  }

  static Design haltonWithoutTail() {
    return Design.sequence(Radical.permutedHalton(false));
  }

  static Design raggedMultiJitter() {
    Sampler ragged = Strata.multiJitter(size -> (long) Math.sqrt((double) size));
    return Design.set(Padding.shuffled(ragged)).axes(2);
  }

  static Design compositeOrthogonal() {
    return Design.set(Padding.shuffled(Strata.orthogonal(side -> true)));
  }

  static Design floatR2() {
    float[] steps = {(float) (1 / Lattices.PLASTIC), (float) Math.pow(Lattices.PLASTIC, -2)};
    Sampler sampler =
        (dimension, size, seed) ->
            Points.of(
                (i, axis) -> ((float) Bits.uniform(seed, axis) + (float) i * steps[axis]) % 1);
    return Design.sequence(sampler).axes(2).points(1 << 24);
  }

  static Design multiplicativeScramble() {
    return Design.sequence(
        (dimension, size, seed) ->
            Points.of(
                (i, axis) -> {
                  long x = Long.reverse(Matrices.sobol(i, axis)) * (Bits.hash(seed, axis) | 1);
                  return Bits.unit(Long.reverse(x ^ (x * (Bits.hash(seed, ~axis) << 1))));
                }));
  }

  static Design sharedRotation() {
    return Design.sequence(
        (dimension, size, seed) -> {
          long rotation = Bits.hash(seed, 0);
          return Points.of((i, axis) -> Bits.unit(Matrices.sobol(i, axis) + rotation));
        });
  }

  static Design addedKeys() {
    Sampler pair = Nets.shuffledSobol();
    return Design.sequence(Padding.of(2, (group, size, seed) -> pair.open(2, size, seed + group)));
  }

  static Design unrewoundJitter() {
    return Design.set(
        (dimension, size, seed) -> {
          int[][] cells = Bits.permutations(dimension, size, seed);
          SplittableRandom jitter = new SplittableRandom(Bits.hash(seed, -1));
          return Points.of(
              (i, axis) -> Bits.stratum(cells[axis][(int) i], jitter.nextDouble(), size));
        });
  }

  static Design narrowIndex() {
    return Design.sequence(Nets.shuffledSobol()).unlimited();
  }
}
