package qmcheck.internal.check.relations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.net.DigitRelations;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.random.Hash;
import qmcheck.internal.recognition.LinearNet;
import qmcheck.internal.source.Sample;

/** Relations among the first binary digits, which are those of a base-2 net. */
final class FirstDigits implements Arithmetic {
  static final int AXES_FOR_FIVE = 64;
  static final int AXES_FOR_MORE = 32;

  /** A set of four among 512 axes is beyond chance from here on. */
  static final int MOST_BITS = 52;

  private static final int POINTS = 1024;

  private final Sample sample;
  private final int bits;
  private final double[][] points;

  /** Where each axis begins: 0, or just below the shift of a net that was shifted modulo 1. */
  private final double[] origin;

  /** The only set that is followed, if the origins were fitted to one. */
  private final int @Nullable [] fitted;

  /** Follows one set that was found under an unknown shift. */
  FirstDigits(Sample sample, int size, HiddenShift.Tie tie) {
    this.sample = sample;
    bits = TValues.digits(2, size);
    points = Arithmetic.scattered(sample, size, POINTS, tie.origin().length);
    origin = tie.origin();
    fitted = tie.axes();
  }

  /** Searches so many first axes, among so many first points. */
  FirstDigits(CheckContext context, int size, int width) {
    fitted = null;
    sample = context.sample();

    bits = TValues.digits(2, size);
    points = Arithmetic.scattered(sample, size, POINTS, width);
    origin = new double[width];
    if (context
        .structure()
        .linearNet()
        .filter(net -> net.shift() == LinearNet.Shift.MODULO_ONE)
        .isPresent()) {
      Arrays.setAll(origin, j -> sample.axis(j)[0] - 2 * sample.resolution().tolerance());
    }
  }

  @Override
  public List<Relation> find() {
    if (fitted != null) {
      return Arrays.stream(fitted).allMatch(j -> Arithmetic.varies(points, j))
          ? List.of(new Relation(fitted, new int[0], bits))
          : List.of();
    }

    long[][] digits = new long[axes()][POINTS / Long.SIZE];
    for (int j = 0; j < digits.length; j++) {
      boolean varies = Arithmetic.varies(points, j);
      for (int n = 0; n < POINTS; n++) {
        // Noise takes the place of an axis that is stuck.
        long digit = varies ? digit(j, points[n][j]) : Hash.at(Hash.key(0, j), n) & 1;
        digits[j][n / Long.SIZE] |= digit << n;
      }
    }
    DigitRelations search = new DigitRelations(digits);
    return Stream.of(
            search.pairs(),
            search.ofSize(4, axes(), MOST_SETS),
            search.ofSize(5, AXES_FOR_FIVE, MOST_SETS / 64),
            search.ofSize(6, AXES_FOR_MORE, MOST_SETS / 64),
            search.larger(AXES_FOR_MORE))
        .flatMap(List::stream)
        .map(axes -> new Relation(axes, new int[0], bits))
        .toList();
  }

  @Override
  public int axes() {
    return origin.length;
  }

  @Override
  public boolean holds(Relation relation, double[] point) {
    int sum = 0;
    for (int j : relation.axes()) {
      sum ^= digit(j, point[j]) ^ digit(j, points[0][j]);
    }
    return sum == 0;
  }

  @Override
  public int mostBits() {
    return MOST_BITS;
  }

  /**
   * The first column of Sobol's matrices is fixed, which doubles the chance of an even set. A
   * fitted origin may be off by ¼ on each of four axes, which adds its second digit to the first.
   */
  @Override
  public double rate(int size) {
    return fitted == null ? 2 : 2 << 4;
  }

  /**
   * In Niederreiter's sequence, and in Sobol's with initial values of 1, the axes of degree e share
   * their first digits for some 2^e points, and w of them are sure to part only at 2^(w·e).
   */
  @Override
  public int soundUntil(Relation relation) {
    int alike = 1;
    while (alike < sample.size() && moveTogether(relation.axes(), alike)) {
      alike++;
    }
    return relation.axes().length * (TValues.digits(2, alike + 1L) + 1);
  }

  private boolean moveTogether(int[] axes, int n) {
    int moved = 0;
    for (int j : axes) {
      moved += digit(j, sample.axis(j)[n]) ^ digit(j, sample.axis(j)[0]);
    }
    return moved % axes.length == 0;
  }

  /** Takes the halves that hold one of the points, but the other half on the last axis. */
  @Override
  public int[][] emptyBox(Relation relation) {
    return Arrays.stream(relation.axes())
        .mapToObj(j -> half(j, digit(j, points[0][j]) ^ (j == relation.last() ? 1 : 0)))
        .toArray(int[][]::new);
  }

  /** Of a half that wraps round, this is the longer part. */
  private int[] half(int axis, int digit) {
    double from = (origin[axis] + digit / 2.0 + 1) % 1;
    double start = from > 0.75 ? from - 1 : from;
    return new int[] {
      Math.max(0, (int) Math.ceil(start * GRID)), Math.min(GRID, (int) ((start + 0.5) * GRID))
    };
  }

  private int digit(int axis, double x) {
    return (int) Math.floor(2 * (x - origin[axis])) & 1;
  }
}
