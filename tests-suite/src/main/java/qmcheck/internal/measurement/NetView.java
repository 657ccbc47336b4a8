package qmcheck.internal.measurement;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.primes.Primes;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.net.CellCounts;
import qmcheck.internal.measure.net.TValue;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.NetWindowScan;
import qmcheck.internal.recognition.PointSetStructure;
import qmcheck.internal.result.Text;

/**
 * A subject read as a net, by its matrices where they can be had and by its cells otherwise.
 *
 * @param cells the points on the grid, if they had to be drawn
 */
record NetView(int base, int m, Optional<GeneratingMatrices> matrices, Optional<CellCounts> cells) {

  /** Reads a subject as a net whatever its points are, or says why its size fits none. */
  static NetView require(MeasuredPointSet subject) {
    return exposed(subject)
        .orElseGet(
            () -> of(CellCounts.of(subject.points(), requireBase(subject)).requireResolved()));
  }

  /** Returns the net that the source's own matrices describe at this size. */
  static Optional<NetView> exposed(MeasuredPointSet subject) {
    return subject
        .matrices()
        .filter(net -> Primes.isPrime(net.base()) && isPower(subject.size(), net.base()))
        .flatMap(
            net -> {
              int m = TValues.digits(net.base(), subject.size());
              return m > net.columns()
                  ? Optional.empty()
                  : Optional.of(new NetView(net.base(), m, Optional.of(net), Optional.empty()));
            });
  }

  /** Returns the net that the points form, if some of their first pairs are too even for chance. */
  static Optional<NetView> detect(MeasuredPointSet subject) {
    Optional<Integer> base = primeRoot(subject.size()).filter(b -> b < subject.size());
    if (base.isEmpty()) {
      return Optional.empty();
    }
    CellCounts cells = CellCounts.of(subject.points(), base.get());
    return PointSetStructure.isNet(cells, subject.dimension())
        ? Optional.of(of(cells))
        : Optional.empty();
  }

  /** Returns how the t-values are found, in words. */
  String method() {
    if (matrices.isEmpty()) {
      return "counting points in elementary boxes";
    }
    return cells.isEmpty() ? "the generating matrices" : "matrices recovered from the points";
  }

  int t(int... axes) {
    return matrices.isPresent()
        ? TValues.of(matrices.get(), m, axes).t()
        : cells.orElseThrow().t(axes);
  }

  TValue tValue(int[] axes, double seconds, ParallelRunner runner) {
    if (matrices.isEmpty()) {
      return cells.orElseThrow().tValue(axes, seconds, runner);
    }
    TValue value = TValues.of(matrices.get(), m, axes, seconds, runner);
    return cells.map(counts -> counts.witnessed(value, axes)).orElse(value);
  }

  /** Returns roughly how long {@link #t} takes for so many axes. */
  double seconds(int order) {
    double shapes =
        order == 2 ? m + 4.0 : order == 3 ? 0.4 * m * m + 4 : NetWindowScan.shapes(base, order, m);
    if (matrices.isEmpty()) {
      return shapes * 2e-9 * TValues.size(base, m);
    }
    return 3e-7 + 1e-9 * m * m * (base == 2 ? order + shapes / 2 : 15.0 * order + shapes * m);
  }

  private static NetView of(CellCounts cells) {
    return new NetView(cells.base(), cells.m(), cells.binaryMatrices(), Optional.of(cells));
  }

  private static int requireBase(MeasuredPointSet subject) {
    long size = subject.size();
    int base =
        subject
            .requestedBase()
            .orElseGet(
                () ->
                    subject
                        .matrices()
                        .map(GeneratingMatrices::base)
                        .or(() -> primeRoot(size))
                        .orElse(2));
    TValues.checkBase(base);
    if (!isPower(size, base)) {
      throw new InputException(
          Text.format(
              "A net in base %d has a power of %d as its size, and %,d is none. Try --points %d, or"
                  + " give another --base.",
              base, base, size, TValues.size(base, TValues.digits(base, size))));
    }
    return base;
  }

  private static boolean isPower(long size, int base) {
    return TValues.size(base, TValues.digits(base, size)) == size;
  }

  /** A size is a power of one prime at most, so it tells the base. */
  private static Optional<Integer> primeRoot(long size) {
    if (size < 2 || size > Integer.MAX_VALUE) {
      return Optional.empty();
    }
    List<Integer> factors = Primes.primeFactors((int) size);
    return Optional.of(factors.get(0)).filter(prime -> isPower(size, prime));
  }
}
