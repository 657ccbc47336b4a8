package qmcheck.internal.gate.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import qmcheck.internal.gate.BaselineScans;
import qmcheck.internal.gate.GateInput;
import qmcheck.internal.gate.search.BestRow.Candidate;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.projection.ProjectionSet;
import qmcheck.internal.random.Hash;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.JoeKuo;

/**
 * Builds a table of direction numbers row by row, as Joe and Kuo (2008) did: each row takes the
 * next primitive polynomial, and the initial values with the least D(6). Rows also keep Property A
 * up to dimension 1,111, and have no twin.
 *
 * <p>The best row for one dimension can leave only poor ones for the next. So rows are settled in
 * blocks, and while a block has a row that is worse than the built-in table, by its excess or its
 * D(6), it is made again from a different choice for an earlier row.
 *
 * <p>A block depends only on the rows before it, the seed and its share of the budget, so a search
 * that is stopped and continued gives the same table.
 */
public final class TableSearch {

  private static final int OPTIMAL_ALREADY = 19;
  private static final int BLOCK = 32;

  /** A different choice for a row may have a D(6) this many times its best. */
  private static final double SLACK = 1.5;

  private final PartialTable table;
  private final BaselineScans builtIn;
  private final int dimension;
  private final long seed;
  private final double stepsPerRow;
  private final ParallelRunner runner;
  private long steps;

  /**
   * Prepares a search.
   *
   * @param kept valid rows to start from, such as {@link #start}
   * @param seconds nominal seconds on one thread, shared equally among all the dimensions
   */
  public TableSearch(
      DirectionTable kept, int dimension, long seed, double seconds, ParallelRunner runner) {
    this.table = new PartialTable(kept, dimension);
    this.builtIn =
        new BaselineScans(GateInput.Table.BUILT_IN, ProjectionSet.PAIRS, dimension, runner);
    this.dimension = dimension;
    this.seed = seed;
    this.stepsPerRow = seconds * 1e9 / dimension;
    this.runner = runner;
  }

  /**
   * Returns the rows that a new table starts from: Joe and Kuo's, up to degree 6. Each of those has
   * the least D(6) already, so a search could only break their ties differently.
   */
  public static DirectionTable start(int dimension) {
    return JoeKuo.table().first(Math.min(dimension, OPTIMAL_ALREADY));
  }

  /** Returns the whole table. On the way, it offers each table from which the search can go on. */
  public DirectionTable run(Consumer<Supplier<DirectionTable>> checkpoint) {
    int kept = table.dimension();
    while (table.dimension() < dimension) {
      addBlock(Math.min(dimension, (table.dimension() / BLOCK + 1) * BLOCK));
      runner
          .progress()
          .update("dimension " + table.dimension(), table.dimension() - kept, dimension - kept);
      checkpoint.accept(table::table);
    }
    return table.table();
  }

  private void addBlock(int end) {
    int start = table.dimension();
    long key = Hash.key(seed, start);
    steps = 0;
    List<Candidate> best = complete(new ArrayList<>(), end, Double.MAX_VALUE, key);
    for (int trial = 1; shortfall(best) > 0 && steps < stepsPerRow * (end - start); trial++) {
      long trialKey = Hash.key(key, -trial);
      int firstPoor = 0;
      while (shortfall(best.get(firstPoor)) == 0) {
        firstPoor++;
      }
      int at = (int) Hash.below(Hash.at(trialKey, 0), firstPoor + 1L);
      List<Candidate> other = new ArrayList<>(best.subList(0, at));
      table.truncate(start + at);
      other.add(addRow(best.get(at).criterion() * SLACK, 0, trialKey));
      complete(other, end, shortfall(best), trialKey);
      best = shortfall(other) <= shortfall(best) ? other : best;
      best.subList(at, best.size()).forEach(candidate -> table.put(candidate.row()));
    }
  }

  /** Adds the best rows up to the end of the block, unless their shortfall passes a limit. */
  private List<Candidate> complete(List<Candidate> block, int end, double limit, long key) {
    while (table.dimension() < end && shortfall(block) <= limit) {
      double last =
          block.isEmpty() ? table.lastCriterion() : block.get(block.size() - 1).criterion();
      block.add(addRow(last, stepsPerRow, key));
    }
    return block;
  }

  private Candidate addRow(double guess, double mostSteps, long key) {
    BestRow search = new BestRow(table, builtIn, Hash.key(key, table.dimension()), runner.quiet());
    Candidate found = search.find(guess, mostSteps);
    steps += search.steps();
    table.put(found.row());
    return found;
  }

  private double shortfall(List<Candidate> block) {
    return block.stream().mapToDouble(this::shortfall).sum();
  }

  /** Returns how much worse than the built-in table a row is, or 0. */
  private double shortfall(Candidate candidate) {
    double ratio = candidate.criterion() / builtIn.criterion(candidate.row().dimension());
    return candidate.excess() + Math.max(0, ratio - 1);
  }
}
