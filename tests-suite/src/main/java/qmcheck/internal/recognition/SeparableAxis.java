package qmcheck.internal.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.measure.net.TValues;
import qmcheck.internal.stream.Radix;

/**
 * An axis x(n) = anchor + Σ f_k(a_k), where a_k are the low digits of n + offset and the anchor is
 * constant within each block of indices that share their high digits. Digital nets, Halton
 * sequences with any digit permutations and extensible lattices all have this form.
 *
 * @param terms f_k(a) as {@code [k][a]}
 * @param certainLevels how many digits of the offset the sample shows
 * @param firstAnchor that of the sample's first block: the shift, if the offset is below a block
 */
record SeparableAxis(
    DigitArithmetic arithmetic,
    int base,
    long offset,
    long[][] terms,
    int certainLevels,
    long firstAnchor,
    List<Departure> departures)
    implements AxisModel {
  /** So many points of a block each propose its anchor, since any one may be wrong. */
  private static final int ANCHOR_CANDIDATES = 6;

  /** So many points, spread over the block, choose among those. */
  private static final int ANCHOR_VOTERS = 24;

  /** Holds the terms against the sample, giving up after more than {@code allowed} departures. */
  static SeparableAxis of(
      DigitArithmetic arithmetic,
      int base,
      long offset,
      long[][] terms,
      double[] sample,
      int allowed) {
    int certain = CarryPhase.levels(base, sample.length);
    var rule = new SeparableAxis(arithmetic, base, offset, terms, certain, 0, List.of());
    var departures = List.copyOf(rule.departures(0, sample, arithmetic.tolerance(), allowed));
    return new SeparableAxis(
        arithmetic, base, offset, terms, certain, rule.anchor(0, sample), departures);
  }

  @Override
  public boolean mergesDigits() {
    for (int level = 0; level < certainLevels; level++) {
      long[] sorted = terms[level].clone();
      Arrays.sort(sorted);
      // Terms of a level whose digits are finer than the values' precision are all the same.
      boolean resolved = TValues.size(base, level + 1) * arithmetic.tolerance() < 0x1p-4;
      if (resolved
          && IntStream.range(0, base)
              .anyMatch(i -> arithmetic.same(sorted[i], sorted[(i + 1) % base]))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long period() {
    int level = terms.length;
    while (level > 0 && Arrays.stream(terms[level - 1]).allMatch(term -> term == 0)) {
      level--;
    }
    return level < terms.length ? TValues.size(base, level) : 0;
  }

  private long block() {
    return TValues.size(base, terms.length);
  }

  /** Returns how many digits of the index have known terms. */
  int levels() {
    return terms.length;
  }

  long term(int level, int digit) {
    return terms[level][digit];
  }

  /** Returns the anchor of the block that holds the first of these successive values. */
  long anchor(long start, double[] values) {
    int inBlock = (int) Math.min(values.length, block() - (start + offset) % block());
    return anchor(start + offset, values, 0, inBlock, arithmetic.tolerance());
  }

  @Override
  public List<Departure> verify(long start, double[] values, double tolerance) {
    // The sample cannot show the high digits of an offset, so later points are not held to them.
    long[][] low = Arrays.copyOf(terms, certainLevels);
    List<Departure> found =
        new SeparableAxis(arithmetic, base, offset, low, certainLevels, firstAnchor, departures)
            .departures(start, values, Math.max(tolerance, arithmetic.tolerance()), values.length);
    if (arithmetic.linear()
        || base == 2
        || (found.size() == 1 && (found.get(0).index() + offset) % block() == 0)) {
      return found;
    }
    // Permuted digits can hide a low digit of the offset too. That moves points by less than 1/b.
    return found.stream().filter(d -> d.distance() * base > 1).toList();
  }

  private List<Departure> departures(long start, double[] values, double error, int maxDepartures) {
    List<Departure> found = new ArrayList<>();
    long zero = start + offset;
    long block = block();
    for (int from = 0; from < values.length; ) {
      int to = (int) Math.min(values.length, from + block - (zero + from) % block);
      long anchor = anchor(zero, values, from, to, error);
      long upper = 0;
      int digit = (int) ((zero + from) % base);
      for (int i = from; i < to; i++, digit = digit + 1 == base ? 0 : digit + 1) {
        if (digit == 0 || i == from) {
          upper = arithmetic.add(anchor, sum(zero + i - digit));
        }
        long expected = arithmetic.add(upper, terms[0][digit]);
        if (!arithmetic.explains(expected, terms.length, values[i], error)) {
          found.add(new Departure(start + i, values[i], arithmetic.decode(expected)));
          if (found.size() > maxDepartures) {
            return found;
          }
        }
      }
      from = to;
    }
    return found;
  }

  /** Any one point may be wrong or rounded across a digit, so several candidates are tried. */
  private long anchor(long zero, double[] values, int from, int to, double error) {
    int voters = Math.min(ANCHOR_VOTERS, to - from);
    long best = 0;
    int bestVotes = -1;
    double[] nudges = arithmetic.nudges();
    for (int candidate = 0;
        candidate < nudges.length * ANCHOR_CANDIDATES && bestVotes < voters;
        candidate++) {
      long position = 2L * (candidate / nudges.length) + 1;
      int source = from + (int) (position * (to - from) / (2 * ANCHOR_CANDIDATES));
      double nudge = nudges[candidate % nudges.length];
      long anchor =
          arithmetic.subtract(arithmetic.encode(values[source] + nudge), sum(zero + source));
      int votes = 0;
      for (int voter = 0; voter < voters; voter++) {
        int i = from + (int) ((long) voter * (to - from - 1) / Math.max(1, voters - 1));
        long expected = arithmetic.add(anchor, sum(zero + i));
        votes += arithmetic.explains(expected, terms.length, values[i], error) ? 1 : 0;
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
      for (long bits = index & ((1L << terms.length) - 1); bits != 0; bits &= bits - 1) {
        sum = arithmetic.add(sum, terms[Long.numberOfTrailingZeros(bits)][1]);
      }
      return sum;
    }
    for (long[] term : terms) {
      long higher = Radix.quotient(index, base);
      sum = arithmetic.add(sum, term[(int) (index - higher * base)]);
      index = higher;
    }
    return sum;
  }
}
