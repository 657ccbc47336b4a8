package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import qmcheck.internal.measure.PointSets;

/**
 * An axis x(n) = anchor + Σ f_k(a_k), where a_k are the low digits of n + offset and the anchor is
 * constant within each block of indices that share their high digits. Digital nets, Halton
 * sequences with any digit permutations and extensible lattices all have this form.
 */
final class SeparableAxis implements AxisModel {
  private static final int ANCHOR_CANDIDATES = 6;
  private static final int ANCHOR_JURY = 24;

  private final DigitArithmetic group;
  private final int base;
  private final long offset;
  private final long[][] terms;
  private final long block;
  private final int certainLevels;
  private final long firstAnchor;
  private final List<Departure> departures;

  /** Holds the terms against the sample, giving up after {@code patience} departures. */
  SeparableAxis(
      DigitArithmetic group, int base, long offset, long[][] terms, double[] sample, int patience) {
    this.group = group;
    this.base = base;
    this.offset = offset;
    this.terms = terms;
    this.block = Math.round(Math.pow(base, terms.length));
    this.certainLevels = CarryPhase.levels(base, sample.length);
    this.firstAnchor = anchor(0, sample, group.tolerance());
    this.departures = List.copyOf(verify(group, 0, sample, patience));
  }

  private SeparableAxis(SeparableAxis whole, int levels) {
    this.group = whole.group;
    this.base = whole.base;
    this.offset = whole.offset;
    this.terms = Arrays.copyOf(whole.terms, levels);
    this.block = Math.round(Math.pow(base, levels));
    this.certainLevels = levels;
    this.firstAnchor = whole.firstAnchor;
    this.departures = whole.departures;
  }

  @Override
  public int base() {
    return base;
  }

  @Override
  public List<Departure> departures() {
    return departures;
  }

  long offset() {
    return offset;
  }

  /** Returns how many digits of the index have known terms. */
  int levels() {
    return terms.length;
  }

  long term(int level, int digit) {
    return terms[level][digit];
  }

  /** Returns the anchor of the sample's first block: the shift, if the offset is below a block. */
  long firstAnchor() {
    return firstAnchor;
  }

  /** Returns the anchor of the block that holds the first of these successive values. */
  long anchor(long start, double[] values, double tolerance) {
    long index = start + offset;
    return anchor(
        group.withTolerance(tolerance),
        index,
        values,
        0,
        (int) Math.min(values.length, block - index % block));
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    // The sample cannot show the high digits of an offset, so later points are not held to them.
    SeparableAxis certain =
        terms.length > certainLevels ? new SeparableAxis(this, certainLevels) : this;
    List<Departure> found =
        certain.verify(
            group.withTolerance(Math.max(tolerance, group.tolerance())),
            start,
            values,
            values.length);
    if (group.linear()
        || base == 2
        || (found.size() == 1 && (found.get(0).index() + offset) % block == 0)) {
      return found;
    }
    // Permuted digits can hide even a low digit of it, which moves runs of points by less than 1/b.
    return found.stream()
        .filter(d -> Math.abs(PointSets.wrappedDifference(d.found(), d.expected())) * base > 1)
        .toList();
  }

  private List<Departure> verify(
      DigitArithmetic within, long start, double[] values, int patience) {
    List<Departure> found = new ArrayList<>();
    long zero = start + offset;
    for (int from = 0; from < values.length; ) {
      int to = (int) Math.min(values.length, from + block - (zero + from) % block);
      long anchor = anchor(within, zero, values, from, to);
      long upper = 0;
      for (int i = from; i < to; i++) {
        int digit = (int) ((zero + i) % base);
        if (digit == 0 || i == from) {
          upper = group.add(anchor, sum(zero + i - digit));
        }
        long expected = group.add(upper, terms[0][digit]);
        if (!within.explains(expected, terms.length, values[i])) {
          found.add(new Departure(start + i, values[i], group.decode(expected)));
          if (found.size() > patience) {
            return found;
          }
        }
      }
      from = to;
    }
    return found;
  }

  /** Any one point may be wrong or rounded across a digit, so several propose and others vote. */
  private long anchor(DigitArithmetic within, long zero, double[] values, int from, int to) {
    int jury = Math.min(ANCHOR_JURY, to - from);
    long best = 0;
    int bestVotes = -1;
    double[] nudges = within.nudges();
    for (int candidate = 0;
        candidate < nudges.length * ANCHOR_CANDIDATES && bestVotes < jury;
        candidate++) {
      int proposer =
          from
              + (int)
                  ((2L * (candidate / nudges.length) + 1) * (to - from) / (2 * ANCHOR_CANDIDATES));
      double nudge = nudges[candidate % nudges.length];
      long anchor = group.subtract(group.encode(values[proposer] + nudge), sum(zero + proposer));
      int votes = 0;
      for (int juror = 0; juror < jury; juror++) {
        int i = from + (int) ((long) juror * (to - from - 1) / Math.max(1, jury - 1));
        votes += within.explains(group.add(anchor, sum(zero + i)), terms.length, values[i]) ? 1 : 0;
      }
      if (votes > bestVotes) {
        best = anchor;
        bestVotes = votes;
      }
    }
    return best;
  }

  private long sum(long index) {
    long sum = 0;
    if (base == 2) {
      for (long bits = index & (block - 1); bits != 0; bits &= bits - 1) {
        sum = group.add(sum, terms[Long.numberOfTrailingZeros(bits)][1]);
      }
      return sum;
    }
    for (int level = 0; level < terms.length; level++, index /= base) {
      sum = group.add(sum, terms[level][(int) (index % base)]);
    }
    return sum;
  }
}
