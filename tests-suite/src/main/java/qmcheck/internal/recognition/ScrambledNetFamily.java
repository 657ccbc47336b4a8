package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;

/** Recognises nets that are not linear in the index: scrambled, shuffled, or padded in groups. */
final class ScrambledNetFamily {
  /**
   * A nested scramble leaves digit k linear with probability 2^(k − 2^(k−1)), which is 10^−36 here.
   */
  private static final int CELLS_TO_SHOW_NESTING = 256;

  /** Enough points to reach each of those cells twice. */
  private static final int LONGEST_LINEARITY_BLOCK = 512;

  private ScrambledNetFamily() {}

  /** Takes points whose every aligned block is stratified on each axis. */
  static Optional<Recognition> inBlocks(AxisSample sample) {
    for (int base : NetFamily.bases(sample)) {
      Alignment alignment = Alignment.of(base, sample.leading(), sample.tolerance());

      var axes = stratifiedAxes(sample, base, alignment.offset());
      if (axes.isPresent()) {
        int[] fitted = AxisSample.fitted(axes.get());
        Recognition found = Recognition.of(structure(sample, base, alignment, fitted), axes.get());
        // Flaws beside a linear axis mean a digital net whose axes start at different indices.
        return found.flawless()
                || Arrays.stream(fitted)
                    .noneMatch(
                        j -> isLinear(sample, j, alignment.offset(), base, nestingDigits(base)))
            ? Optional.of(found)
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Other lengths of block count only if the last axis has one: the degrees grow along the axes,
   * and may outgrow the sample.
   */
  private static Optional<List<Optional<StratifiedAxis>>> stratifiedAxes(
      AxisSample sample, int base, long offset) {
    Function<double[], Optional<StratifiedAxis>> usual =
        values -> StratifiedAxis.fit(base, offset, values, sample.tolerance());
    Function<double[], Optional<StratifiedAxis>> any =
        values ->
            usual
                .apply(values)
                .or(() -> StratifiedAxis.fitSomeBlock(offset, values, sample.tolerance()));
    return sample.fitAll(
        base == 2 && any.apply(sample.axes()[sample.axes().length - 1]).isPresent() ? any : usual);
  }

  /**
   * Takes 2^m points in any order. Stratified axes alone are a Latin hypercube, and are left out.
   */
  static Optional<Recognition> asAWhole(AxisSample sample) {
    int dimension = sample.axes().length;
    if (Integer.bitCount(sample.size()) > 1
        || dimension < 2
        || !Arrays.stream(sample.axes())
            .allMatch(
                values -> StratifiedAxis.fills(sample.size(), 0, values, sample.tolerance()))) {
      return Optional.empty();
    }
    int[] axes = TValues.firstAxes(dimension);
    return NetPairs.of(sample, 2, 0, sample.size())
        .filter(pairs -> !IntStream.range(1, dimension).allMatch(j -> pairs.areCopies(0, j)))
        .flatMap(
            pairs -> {
              int[] groups = groups(pairs, axes);
              return groups.length == 1 && isShuffled(sample, axes, 0)
                  ? Optional.of(shuffled(sample, 0, 0, Shuffle.WHOLE))
                  : isPadded(pairs, groups)
                      ? Optional.<Structure>of(new PaddedNets(2, 0, 0, groups, Shuffle.WHOLE))
                      : Optional.empty();
            })
        .map(structure -> Recognition.ofSet(structure, dimension));
  }

  private static Structure structure(AxisSample sample, int base, Alignment alignment, int[] axes) {
    long offset = alignment.offset();
    long modulus = alignment.modulus();
    NetPairs pairs =
        NetPairs.of(sample, base, offset, modulus)
            .or(() -> offset == 0 ? NetPairs.of(sample, base, 0, sample.size()) : Optional.empty())
            .orElse(null);
    int[] groups = pairs == null ? new int[0] : groups(pairs, axes);
    if (pairs != null && axes.length == sample.axes().length && isPadded(pairs, groups)) {
      return new PaddedNets(base, offset, modulus, groups, Shuffle.IN_BLOCKS);
    }
    boolean joint = groups.length == 1;
    if (joint && base == 2 && isShuffled(sample, axes, offset)) {
      return shuffled(sample, offset, modulus, Shuffle.IN_BLOCKS);
    }

    ScrambleKind scramble = joint ? scramble(sample, axes, offset, base) : ScrambleKind.OTHER;
    return new ScrambledNet(base, offset, modulus, joint, scramble, Shuffle.NONE, null);
  }

  private static ScrambleKind scramble(AxisSample sample, int[] axes, long offset, int base) {
    if (Arrays.stream(axes).anyMatch(j -> isLinear(sample, j, offset, base, nestingDigits(base)))) {
      return ScrambleKind.OTHER;
    }
    // Every permutation of two or three digits is linear.
    return base > 3 && Arrays.stream(axes).allMatch(j -> isPositional(sample, j, offset, base))
        ? ScrambleKind.POSITIONAL
        : ScrambleKind.NESTED;
  }

  /**
   * A step of the index's last digit adds a constant to a net's second digit. If one permutation
   * follows, that digit at n + 1 is still a function of that digit at n, and under nested ones not.
   */
  private static boolean isPositional(AxisSample sample, int axis, long offset, int base) {
    double[] values = sample.axes()[axis];
    IntUnaryOperator digit =
        n -> (int) ((long) ((values[n] + AxisSample.EDGE) * base * base) % base);
    Map<Integer, Integer> next = new HashMap<>();
    int steps = values.length - 1;
    long wrong =
        IntStream.range(0, steps)
            .filter(n -> (n + offset + 1) % base != 0)
            .filter(
                n ->
                    next.computeIfAbsent(digit.applyAsInt(n), d -> digit.applyAsInt(n + 1))
                        != digit.applyAsInt(n + 1))
            .count();
    return wrong <= steps / AxisSample.POINTS_PER_ROUNDED;
  }

  /**
   * In base 2 a nested scramble can only flip the first digit, which keeps it linear in the index.
   */
  private static boolean isShuffled(AxisSample sample, int[] axes, long offset) {
    return Arrays.stream(axes).noneMatch(j -> isLinear(sample, j, offset, 2, 1));
  }

  private static int nestingDigits(int base) {
    return Math.max(2, TValues.digits(base, CELLS_TO_SHOW_NESTING));
  }

  /** Sorting undoes a shuffle: in natural order, the first coordinate is the index reversed. */
  private static Structure shuffled(AxisSample sample, long offset, long modulus, Shuffle shuffle) {
    if (offset != 0 || Integer.bitCount(sample.size()) > 1) {
      return new ScrambledNet(2, offset, modulus, true, ScrambleKind.OTHER, shuffle, null);
    }
    int[] byValue = sample.orderOfFirstAxis();
    int unused = Integer.numberOfLeadingZeros(sample.size() - 1);
    AxisSample sorted =
        sample.select(
            IntStream.range(0, sample.size())
                .map(n -> byValue[Integer.reverse(n) >>> unused])
                .toArray());
    LinearNet net = NetFamily.exact(sorted).map(LinearNet::withoutFalseTable).orElse(null);

    boolean nested =
        IntStream.range(1, sample.axes().length)
            .noneMatch(j -> isLinear(sorted, j, 0, 2, nestingDigits(2)));
    ScrambleKind scramble =
        net != null ? ScrambleKind.NONE : nested ? ScrambleKind.NESTED : ScrambleKind.OTHER;
    return new ScrambledNet(2, 0, modulus, true, scramble, shuffle, net);
  }

  /** Returns the sizes of the runs of axes in which each forms a net with the one before. */
  private static int[] groups(NetPairs pairs, int[] axes) {
    List<Boolean> linked =
        pairs
            .sample()
            .runner()
            .map("recognising", axes.length - 1, i -> pairs.formNet(axes[i], axes[i + 1]));
    int[] ends =
        IntStream.rangeClosed(1, axes.length)
            .filter(end -> end == axes.length || !linked.get(end - 1))
            .toArray();
    return IntStream.range(0, ends.length).map(g -> ends[g] - (g == 0 ? 0 : ends[g - 1])).toArray();
  }

  /** No group forms a net with the first, as the axes around one spoilt axis would. */
  private static boolean isPadded(NetPairs pairs, int[] groups) {
    AxisGroups found = AxisGroups.ofSizes(groups);
    // One pair of a lattice can form a net by chance, so a single group must be all but the last
    // axis.
    if (!found.arePadding() || (found.joint().size() == 1 && groups[0] < found.dimension() - 1)) {
      return false;
    }
    int first = 0;
    for (int g = 1; g < groups.length; g++) {
      first += groups[g - 1];
      if (pairs.formNet(0, first)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether an axis's first digits are linear in the index, in the first or the last
   * aligned block.
   */
  private static boolean isLinear(AxisSample sample, int axis, long offset, int base, int count) {
    Digits digits = Digits.exact(base, count);
    long longest = Math.max((long) base * base, LONGEST_LINEARITY_BLOCK);
    int block = Digits.floorPower(base, Math.min(longest, sample.size() / (offset == 0 ? 1 : 2)));
    int first = Math.floorMod(-offset, block);
    int last = first + ((sample.size() - first) / block - 1) * block;
    IntToLongFunction at = n -> digits.encode(sample.axes()[axis][n] + sample.tolerance());
    int allowed = block / AxisSample.POINTS_PER_ROUNDED;
    return IntStream.of(first, last)
        .anyMatch(start -> digits.isAffine(n -> at.applyAsLong(start + n), block, allowed));
  }
}
