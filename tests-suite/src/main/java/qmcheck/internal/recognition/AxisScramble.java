package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.measure.scramble.FlipDependence;
import qmcheck.internal.measure.scramble.ScrambleRank;

/**
 * What the seed does to the digits of one axis. The unscrambled points need not be known: each kind
 * of scramble is a group, so the map from one seed's points to another's is of the same kind.
 *
 * @param shuffled whether the seed also permutes the order of the points
 * @param first the first seed's values, in the order that the maps take them to have
 * @param permutations the maps from the first seed's values to those of the others
 */
public record AxisScramble(
    int base, boolean shuffled, double[] first, List<DigitPermutation> permutations) {

  /** Twice 2^8, so that every cell of eight binary digits is met wherever the sequence starts. */
  public static final int POINTS = 512;

  /**
   * The greatest is the last prime for which half of the points cover the b² cells of two digits.
   */
  private static final int[] BASES = {2, 3, 5, 7, 11, 13};

  /** Rounding moves a rare value across the edge of a cell, and that seed is left out. */
  private static final double LEAST_SHARE = 0.85;

  /** Takes the first values of the axis under each seed, and finds the base of their scramble. */
  public static Optional<AxisScramble> find(List<double[]> bySeed) {
    return Arrays.stream(BASES)
        .mapToObj(base -> of(bySeed, base, false))
        .flatMap(Optional::stream)
        .findFirst()
        // Once the order is lost, a shift modulo 1 cannot be told from a digital one.
        .or(
            () ->
                of(bySeed, 2, true)
                    .filter(
                        found ->
                            found.kind() == ScrambleKind.LINEAR
                                || found.kind() == ScrambleKind.NESTED));
  }

  /** Returns whether each seed adds a constant to each axis modulo 1, and not always the same. */
  public static boolean isShiftModuloOne(List<List<double[]>> axes, double tolerance) {
    double error = ModuloOne.STEP_SLACK * tolerance;
    boolean moved = false;
    for (List<double[]> bySeed : axes) {
      double[] first = bySeed.get(0);
      for (double[] other : bySeed) {
        moved |= ModuloOne.distance(other[0], first[0]) > error;
        if (!Departure.from(n -> first[n] + other[0] - first[0], 0, other, error, 0).isEmpty()) {
          return false;
        }
      }
    }
    return moved;
  }

  /** Returns the scramble in a known base, if nearly all the seeds show one. */
  public static Optional<AxisScramble> of(List<double[]> bySeed, int base, boolean shuffled) {
    int depth = TValues.digits(base, bySeed.get(0).length / 2);
    List<double[]> ordered =
        shuffled ? bySeed.stream().flatMap(values -> unshuffled(values).stream()).toList() : bySeed;
    List<DigitPermutation> permutations = new ArrayList<>();
    for (int seed = 1; depth >= 2 && seed < ordered.size(); seed++) {
      DigitPermutation.between(ordered.get(0), ordered.get(seed), base, depth)
          .ifPresent(permutations::add);
    }

    return permutations.size() >= LEAST_SHARE * (bySeed.size() - 1)
        ? Optional.of(new AxisScramble(base, shuffled, ordered.get(0), permutations))
        : Optional.empty();
  }

  /** Returns the narrowest kind that holds every permutation. */
  public ScrambleKind kind() {
    return Stream.of(ScrambleKind.values())
        .filter(kind -> permutations.stream().allMatch(permutation -> permutation.isOfKind(kind)))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Returns whether nearly every seed gives the first seed's values again, but for a flip of bits
   * of the index and a digital shift. That is all that is left of a shuffle once it is undone.
   */
  public boolean isOneTable() {
    int cells = permutations.get(0).image().length;
    int[] table = Arrays.stream(first, 0, cells).mapToInt(x -> (int) (x * cells)).toArray();
    return base == 2
        && permutations.stream().filter(seed -> isShiftOf(table, seed.image())).count()
            >= LEAST_SHARE * permutations.size();
  }

  private static boolean isShiftOf(int[] table, int[] image) {
    for (int flip = 0; flip < table.length; flip++) {
      int shift = image[table[0]] ^ table[flip];
      int n = 1;
      while (n < table.length && (image[table[n]] ^ table[n ^ flip]) == shift) {
        n++;
      }
      if (n == table.length) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many leading digits were examined. */
  public int depth() {
    return permutations.get(0).depth();
  }

  /** Returns how many independent choices the seed makes in so many leading digits. */
  public ScrambleRank rank(int digits) {
    return ScrambleRank.of(base, digits, permutations.stream().map(p -> p.digitChanges(digits)));
  }

  /** Counts the pairs of flip bits that are correlated beyond so many standard deviations. */
  public FlipDependence flips(double deviations) {
    return FlipDependence.of(
        permutations.stream().map(p -> p.digitChanges(depth())).toList(), deviations);
  }

  /**
   * Undoes a shuffle that keeps aligned blocks of 2^m indices together (Burley 2020). Point 2^m + i
   * becomes the one of the second block that shares its first m digits with point i, as in van der
   * Corput's sequence.
   */
  private static Optional<double[]> unshuffled(double[] values) {
    double[] ordered = new double[Integer.highestOneBit(values.length)];
    Arrays.fill(ordered, -1);
    ordered[0] = values[0];
    for (int size = 1; size < ordered.length; size *= 2) {
      int[] pointInCell = new int[size];
      for (int i = 0; i < size; i++) {
        pointInCell[(int) (ordered[i] * size)] = i;
      }
      for (int i = size; i < 2 * size; i++) {
        int place = size + pointInCell[(int) (values[i] * size)];
        if (ordered[place] >= 0) {
          return Optional.empty();
        }
        ordered[place] = values[i];
      }
    }
    return Optional.of(ordered);
  }
}
