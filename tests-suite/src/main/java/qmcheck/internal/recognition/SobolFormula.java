package qmcheck.internal.recognition;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import qmcheck.internal.sobol.JoeKuo;

/** Sobol' points from the Joe–Kuo D6 table, in a source's order and from its offset. */
record SobolFormula(long[][] columns, boolean grayCode, long offset, double tolerance)
    implements Recognition.Formula {

  /** Enough for every index whose point a double holds exactly. */
  private static final int COLUMNS = 52;

  /** Two tables can share the columns of a short sample and part later. */
  private static final int FEWEST_COLUMNS_SEEN = 14;

  /** Takes a net without a shift, since a shift cannot be told from a long skip. */
  static Optional<Recognition.Formula> of(LinearNet net, IntUnaryOperator places) {
    KnownConstruction construction = net.construction();
    int dimension = net.matrices().dimension();
    if (!construction.isStandardSobol()
        || places.applyAsInt(dimension - 1) >= JoeKuo.DIMENSIONS
        || net.reliableM() < FEWEST_COLUMNS_SEEN
        || construction.scrambled()) {
      return Optional.empty();
    }
    long[][] columns =
        IntStream.range(0, dimension)
            .map(axis -> places.applyAsInt(axis) + 1)
            .mapToObj(d -> TableDifference.standard(d, COLUMNS))
            .toArray(long[][]::new);
    // Only so many digits were compared with the table's.
    double tolerance = Math.scalb(2.0, -net.reliableM());
    return Optional.of(new SobolFormula(columns, construction.grayCode(), net.offset(), tolerance));
  }

  @Override
  public double value(long index, int axis) {
    long n = index + offset;
    long digits = 0;
    for (long bits = grayCode ? n ^ n >>> 1 : n; bits != 0; bits &= bits - 1) {
      digits ^= columns[axis][Long.numberOfTrailingZeros(bits)];
    }
    return (digits >>> 11) * 0x1p-53;
  }
}
