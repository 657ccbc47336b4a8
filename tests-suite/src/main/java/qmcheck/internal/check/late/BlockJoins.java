package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qmcheck.internal.measure.PointSets;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.recognition.AxisModel;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.recognition.Recognition;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Resolution;

/**
 * Tests whether blocks of b^k points fit together as those of one net or lattice do, which no
 * window shows. A sequence may start at any index, so its first two blocks may lie on either side
 * of a carry. The second and third then do not, and it is enough that one of the two pairs fits.
 */
final class BlockJoins {
  /** Steps are compared at so many successive points, which outvote a value on a cell's edge. */
  private static final int VOTERS = 16;

  /** Steps are compared to one part in so many, far above any rounding. */
  private static final int STEP_CELLS = 256;

  /** Twice the widest squeeze that is taken for sound, and far above the rounding of a float. */
  private static final double SLACK = 0x1p-18;

  /** Two such windows, scrambled apart, share 32 cells an axis in blocks of 2^20 points. */
  private static final int WINDOW = 8192;

  /** A Poisson count with this mean falls below half of it once in 1,500 times. */
  private static final int FEWEST_SHARED = 32;

  /** An axis is tested if it keeps the rule in blocks up to this length. */
  private static final int LEARNT = 512;

  /** More axes add time, and no power that is needed. */
  private static final int MOST_AXES = 8;

  /** Values near an edge are left out, so finer cells would leave too few. */
  private static final double WIDEST_EDGE = 0.125;

  /** The share of a cell by which a value may have been computed below its edge. */
  private static final double NUDGE = 0x1p-12;

  private final double[][] early;
  private final Resolution resolution;
  private final int base;
  private final boolean moduloOne;
  private final boolean linear;
  private final int[] axes;

  /** The base-2 axes whose first points are equally spaced, as triangular matrices make them. */
  private final int[] gridAxes;

  /** Learns from the first points, by axis, which rule each axis keeps. */
  BlockJoins(double[][] early, Resolution resolution, Recognition recognition) {
    Structure structure = recognition.structure();
    this.early = early;
    this.resolution = resolution;
    this.moduloOne = structure.latticeVector().isPresent();
    this.base =
        recognition.axes().stream()
            .flatMap(Optional::stream)
            .mapToInt(AxisModel::base)
            .filter(b -> b > 1)
            .findFirst()
            .orElse(2);
    this.linear = moduloOne || structure.linearNet().isPresent();
    boolean testable =
        recognition.ordered()
            && early[0].length >= 4 * LEARNT
            && base * base <= LEARNT * 4
            && structure
                .linearNet()
                .filter(net -> net.shift() == LinearNet.Shift.MODULO_ONE)
                .isEmpty();
    this.axes =
        IntStream.range(0, testable ? early.length : 0)
            .filter(
                j ->
                    recognition
                        .axes()
                        .get(j)
                        .filter(model -> moduloOne || model.base() == base)
                        .isPresent())
            .filter(j -> keepsRule(j, structure.offset()))
            .limit(linear ? early.length : MOST_AXES)
            .toArray();
    this.gridAxes =
        Arrays.stream(axes)
            .filter(
                j ->
                    base == 2
                        && isGrid(early[j], LEARNT, structure.offset())
                        && isGrid(early[j], 2 * LEARNT, structure.offset()))
            .toArray();
  }

  /** Returns whether {@link #find} may ask for a point from {@code start} to below {@code end}. */
  boolean needs(long start, long end) {
    for (long block = base; axes.length > 0 && block < end; block *= base) {
      for (long q : new long[] {1, 2, base, base + 1, base + 2}) {
        if (q * block < end && q * block + WINDOW > start) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the shortest blocks that do not fit together, if the longest below {@code end} do not.
   */
  Optional<Blocks> find(Recognizer.FarPoints far, long end) {
    if (axes.length == 0) {
      return Optional.empty();
    }
    Recognizer.FarPoints points =
        (index, count) ->
            index + count <= early[0].length ? inEarly(index, count) : far.at(index, count);
    long block = 1;
    while (canJudge(block * base, end)) {
      block *= base;
    }
    Optional<Blocks> found = Optional.empty();
    for (; block * base > LEARNT; block /= base) {
      Optional<String> misfit =
          linear ? unequalSteps(points, block) : unrelatedCells(points, block);
      if (misfit.isEmpty()) {
        break;
      }
      found = Optional.of(new Blocks(block, true, misfit.get()));
    }
    return found;
  }

  private boolean canJudge(long block, long end) {
    if (linear) {
      return (base + 2) * block + VOTERS <= end;
    }

    return 2 * block + window(block) <= end
        && edge(block * base) <= WIDEST_EDGE
        && (block <= LEARNT || expectedShared(block) * axes.length >= FEWEST_SHARED);
  }

  private Optional<double[][]> inEarly(long index, int count) {
    return Optional.of(
        Arrays.stream(early)
            .map(axis -> Arrays.copyOfRange(axis, (int) index, (int) index + count))
            .toArray(double[][]::new));
  }

  private boolean keepsRule(int axis, long offset) {
    double[] x = early[axis];
    for (int block = base;
        block <= LEARNT && (base + 2) * block + VOTERS <= x.length;
        block *= base) {
      int length = block;
      boolean kept;
      if (linear) {
        IntFunction<double[]> at = q -> Arrays.copyOfRange(x, q * length, q * length + VOTERS);
        kept =
            length * base > LEARNT
                || IntStream.of(0, 1)
                    .anyMatch(
                        q ->
                            sameStep(
                                at.apply(q),
                                at.apply(q + 1),
                                at.apply(q + base),
                                at.apply(q + base + 1)));
      } else {
        int from = Math.floorMod(-offset, length);
        // Rounding may move one value into the next cell.
        kept =
            Arrays.stream(x, from, from + length)
                    .mapToLong(value -> cell(value, length))
                    .distinct()
                    .count()
                >= length - length / 64;
      }
      if (!kept) {
        return false;
      }
    }
    return true;
  }

  /**
   * In a linear construction, adding b^k to an index moves a point by a step that is always the
   * same.
   */
  private Optional<String> unequalSteps(Recognizer.FarPoints points, long block) {
    int[] wrong = axes;
    for (int q = 0; q < 2 && wrong.length > 0; q++) {
      List<double[][]> at =
          IntStream.of(q, q + 1, q + base, q + base + 1)
              .boxed()
              .flatMap(k -> points.at(k * block, VOTERS).stream())
              .toList();
      wrong =
          Arrays.stream(wrong)
              .filter(
                  j ->
                      at.size() == 4
                          && !sameStep(at.get(0)[j], at.get(1)[j], at.get(2)[j], at.get(3)[j]))
              .toArray();
    }
    return wrong.length == 0
        ? Optional.empty()
        : Optional.of(
            format(
                "In %s, the step from point 0 to point %,d is not that from point %,d to point %,d, %s. In one %s they are equal.",
                Text.dimensions(wrong),
                block,
                base * block,
                (base + 1) * block,
                moduloOne ? "modulo 1" : "digit by digit",
                moduloOne ? "lattice" : "digital net"));
  }

  /** Returns whether most of the steps from a to b are those from c to d. */
  private boolean sameStep(double[] a, double[] b, double[] c, double[] d) {
    return 2 * IntStream.range(0, VOTERS).filter(i -> sameStep(a[i], b[i], c[i], d[i])).count()
        >= VOTERS;
  }

  private boolean sameStep(double a, double b, double c, double d) {
    if (moduloOne) {
      return Math.abs(PointSets.wrappedDifference(b - a, d - c)) * STEP_CELLS < 1;
    }

    // A value at an edge may have been rounded or squeezed across it, so both sides are tried.
    return IntStream.range(0, 1 << 4)
        .anyMatch(
            sides ->
                sameDigitSteps(
                    moved(a, sides),
                    moved(b, sides >> 1),
                    moved(c, sides >> 2),
                    moved(d, sides >> 3)));
  }

  private static double moved(double x, int side) {
    return (side & 1) == 0 ? x + SLACK : x - SLACK;
  }

  private boolean sameDigitSteps(double a, double b, double c, double d) {
    for (long cells = base; cells <= Math.max(base, STEP_CELLS); cells *= base) {
      if ((Math.floor(b * cells)
                  - Math.floor(a * cells)
                  - Math.floor(d * cells)
                  + Math.floor(c * cells))
              % base
          != 0) {
        return false;
      }
    }
    return true;
  }

  private Optional<String> unrelatedCells(Recognizer.FarPoints points, long block) {
    return offGrid(points, block).or(() -> sharedCells(points, block));
  }

  private boolean isGrid(double[] values, int block, long offset) {
    int from = Math.floorMod(-offset, block);
    return IntStream.range(from, from + block)
        .allMatch(n -> isWholeCells(values[n] - values[from], block));
  }

  private boolean isWholeCells(double distance, long cells) {
    return Math.abs(distance * cells - Math.rint(distance * cells)) <= edge(cells);
  }

  /**
   * Under any shift or shuffle, an aligned block of 2^(k+2) points of such an axis is a grid.
   * Wherever the sequence starts, one such block holds two of the points 0, 2^k and 2^(k+1).
   */
  private Optional<String> offGrid(Recognizer.FarPoints points, long block) {
    List<double[][]> at =
        IntStream.range(0, gridAxes.length == 0 ? 0 : 3)
            .boxed()
            .flatMap(q -> points.at(q * block, 1).stream())
            .toList();
    int[] wrong =
        Arrays.stream(gridAxes)
            .filter(
                j ->
                    at.size() == 3
                        && IntStream.range(0, 3)
                            .noneMatch(
                                q ->
                                    isWholeCells(
                                        at.get(q)[j][0] - at.get((q + 1) % 3)[j][0], 4 * block)))
            .toArray();
    return 2 * wrong.length <= gridAxes.length
        ? Optional.empty()
        : Optional.of(
            format(
                "In %s, no two of the points 0, %,d and %,d are a multiple of 2^−%d apart. In one net with such first points two would be.",
                Text.dimensions(wrong), block, 2 * block, TValues.digits(2, block) + 2));
  }

  /** Under any scramble, b^(k+1) points of a net's axis have a cell of width b^−(k+1) each. */
  private Optional<String> sharedCells(Recognizer.FarPoints points, long block) {
    int window = window(block);
    long[] first = {};
    for (int q = 0; q < 2; q++) {
      double[][] one = points.at(q * block, window).orElse(null);
      double[][] next = points.at((q + 1) * block, window).orElse(null);
      if (one == null || next == null) {
        return Optional.empty();
      }
      long[] shared =
          Arrays.stream(axes).mapToLong(j -> shared(one[j], next[j], block * base)).toArray();
      // One axis with a weak matrix says nothing of blocks.
      if (2 * Arrays.stream(shared).sum() < expectedShared(block) * axes.length
          || 2 * Arrays.stream(shared).filter(count -> count > 0).count() <= axes.length) {
        return Optional.empty();
      }
      first = q == 0 ? shared : first;
    }
    long most = Arrays.stream(first).max().orElseThrow();
    int axis = axes[Arrays.stream(first).boxed().toList().indexOf(most)];
    return Optional.of(
        format(
            "In dimension %d, %,d of the %,d points from index %,d share a cell of width %d^−%d with one of the first %,d. In one net none would.",
            axis + 1, most, window, block, base, TValues.digits(base, block) + 1, window));
  }

  private long shared(double[] one, double[] other, long cells) {
    BitSet taken = new BitSet();
    sureCells(one, cells).forEach(taken::set);
    return sureCells(other, cells).filter(taken::get).count();
  }

  /** Leaves out values near an edge, since in a sound net the cell beyond it is often taken. */
  private IntStream sureCells(double[] values, long cells) {
    double inside = 0.5 - edge(cells);
    return Arrays.stream(values)
        .map(x -> x * cells)
        .filter(x -> Math.abs(x - Math.floor(x) - 0.5) < inside)
        .mapToInt(x -> (int) x);
  }

  /** Returns the share of a cell by which two roundings, or a squeeze, may move a value. */
  private double edge(long cells) {
    double rounding = Math.max(resolution.step(), Math.scalb(1.0, -resolution.bits()));
    return 2 * cells * Math.max(rounding, resolution.margin()) + NUDGE;
  }

  private static int window(long block) {
    return (int) Math.min(block, WINDOW);
  }

  /** Returns how many cells two windows share on an axis if they are scrambled independently. */
  private double expectedShared(long block) {
    double kept = window(block) * (1 - 2 * edge(block * base));
    return kept * kept / ((double) block * base);
  }

  /** A value that was rounded to just below an edge belongs above it. */
  private static long cell(double x, long cells) {
    return (long) (x * cells + NUDGE);
  }
}
