package qmcheck.internal.gate.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.gate.BaselineScans;
import qmcheck.internal.gate.CriterionRule;
import qmcheck.internal.measure.net.JoeKuoCriterion;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.Excess;
import qmcheck.internal.random.Hash;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * Minimises the D(6) of the next row of a table, by asking {@link RowSearch} for ever lower bounds.
 * Up to degree 13 that usually ends in a proof that no lower value is possible.
 */
final class BestRow {

  /** The attempts of a round run side by side. Their number does not depend on the threads. */
  private static final int MOST_ATTEMPTS = 4;

  /**
   * A pair has t ≥ 18 about once in 2^17, so partners that need that are only checked afterwards.
   */
  private static final int LIKELY_M = 18;

  /** At first each attempt of a round asks for a D(6) this many times that of the one before. */
  private static final double FIRST_RATIO = 0.95;

  /** Until a row is found, the bound grows by this factor from round to round. */
  private static final double GROWTH = 1.25;

  // The work of one attempt, in steps of about a nanosecond.
  private static final long FIRST_BACKTRACKING_STEPS = 1_000_000;
  private static final long FIXED_STEPS = 100_000;
  private static final long STEPS_PER_CHECKED_PAIR = 300;
  private static final long STEPS_PER_PARTNER = 2_000;

  private final PartialTable table;
  private final BaselineScans builtIn;
  private final Row blank;
  private final long key;
  private final ParallelRunner runner;
  private long backtrackingSteps = FIRST_BACKTRACKING_STEPS;
  private double ratio = FIRST_RATIO;
  private int attempts;
  private int excess;
  private int rounds;
  private long steps;
  private boolean proven;

  /** A row with its D(6), and a bound on its excess over the built-in table. */
  record Candidate(Row row, double criterion, int excess) {}

  private record Outcome(Optional<Candidate> candidate, boolean impossible, long steps) {}

  BestRow(PartialTable table, BaselineScans builtIn, long key, ParallelRunner runner) {
    this.table = table;
    this.builtIn = builtIn;
    this.blank = table.blankRow(table.dimension() + 1);
    this.key = key;
    this.runner = runner;
  }

  /** Returns the work so far, in steps of about a nanosecond. */
  long steps() {
    return steps;
  }

  /**
   * Returns the best row found within so many steps, or else the first. It has an excess only if
   * none was found without one that the gate's criterion would not warn of.
   *
   * @param guess the first bound to try
   */
  Candidate find(double guess, double mostSteps) {
    double highest = CriterionRule.WARNS * builtIn.criterion(blank.dimension());
    double bound = Math.min(highest, Math.max(1, guess));
    double each =
        FIXED_STEPS + STEPS_PER_PARTNER * JoeKuoCriterion.reach(bound, LIKELY_M, table.dimension());
    attempts = (int) Math.max(1, Math.min(MOST_ATTEMPTS, mostSteps / each));
    Optional<Candidate> first = round(bound);
    while (first.isEmpty()) {
      excess += bound >= highest ? 1 : 0;
      bound = excess < Excess.POOR ? Math.min(highest, bound * GROWTH) : bound * GROWTH;
      first = round(bound);
    }
    Candidate best = first.get();
    proven = best.criterion == 0;
    while (!proven && steps < mostSteps) {
      double previous = best.criterion;
      best = round(previous).filter(found -> found.criterion < previous).orElse(best);
      if (best.criterion == previous) {
        ratio = Math.sqrt(ratio);
        backtrackingSteps += backtrackingSteps < mostSteps / 32 ? backtrackingSteps : 0;
      }
    }
    return best;
  }

  /** Returns the best of the attempts at a bound and a little below it. */
  private Optional<Candidate> round(double bound) {
    long roundKey = Hash.key(key, rounds++);
    int[] greatestT =
        IntStream.rangeClosed(0, JoeKuoCriterion.MAX_M)
            .map(m -> m <= Excess.MAX_M ? builtIn.worstT(blank.dimension(), m) + excess : m)
            .toArray();
    List<Outcome> outcomes =
        runner.map(
            "attempts",
            attempts,
            i -> attempt(Hash.key(roundKey, i), greatestT, bound * StrictMath.pow(ratio, i)));
    steps += outcomes.stream().mapToLong(Outcome::steps).sum();
    proven = outcomes.get(0).impossible;
    return outcomes.stream()
        .flatMap(outcome -> outcome.candidate.stream())
        .min(Comparator.comparingDouble(Candidate::criterion));
  }

  /** Looks for a row with t ≤ {@code greatestT[m]} in every pair, and a D(6) below the bound. */
  private Outcome attempt(long attemptKey, int[] greatestT, double bound) {
    int axis = blank.dimension() - 1;
    boolean binding = IntStream.range(1, greatestT.length).anyMatch(m -> greatestT[m] < m - 1);
    int partners = binding ? axis : JoeKuoCriterion.reach(bound, LIKELY_M, axis);
    RowSearch.Limits limits =
        (partner, allowed) -> {
          System.arraycopy(greatestT, 0, allowed, 0, allowed.length);
          JoeKuoCriterion.restrict(allowed, partner, bound);
        };
    Row start = RowSearch.randomized(blank, attemptKey);
    RowSearch.Attempt attempt =
        table.search().attempt(start, 0, partners, limits, table.parity(start), backtrackingSteps);
    Optional<Candidate> candidate =
        attempt
            .row()
            .filter(table::admits)
            .filter(row -> !binding || within(table.search().tValues(row, axis), greatestT))
            .map(row -> new Candidate(row, table.criterion(row, bound / 2), excess))
            .filter(found -> found.criterion < Math.max(bound, builtIn.criterion(axis + 1)));
    long checking = attempt.row().isPresent() ? STEPS_PER_CHECKED_PAIR * partners : 0;
    return new Outcome(candidate, attempt.impossible(), FIXED_STEPS + attempt.steps() + checking);
  }

  private static boolean within(int[][] t, int[] greatestT) {
    return IntStream.range(1, t.length)
        .allMatch(m -> Arrays.stream(t[m]).max().orElse(0) <= greatestT[m]);
  }
}
