package qmcheck.internal.papers;

import java.util.List;
import java.util.function.Function;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.experiment.Plots;
import qmcheck.internal.parallel.ParallelRunner;

/**
 * The threads and the scale of an experiment.
 *
 * @param divisor a power of 2 that divides the large sizes and the numbers of runs. It is 1 for the
 *     papers' own scale, which the descriptions of method assume, and more in tests
 */
record Workload(ParallelRunner runner, int divisor) {
  int scaled(int count) {
    return Math.max(1, count / divisor);
  }

  /** Returns the scaled study of {@code count} log-spaced sizes. */
  ConvergenceStudy study(int smallest, int largest, int count, int runs) {
    return ConvergenceStudy.logSpaced(scaled(smallest), scaled(largest), count)
        .withRuns(scaled(runs));
  }

  /** Returns the sizes from 16 to the scaled 2^top, with so many to each doubling. */
  int[] sizes(int top, int perDoubling) {
    return Plots.sizes(4, top - Integer.numberOfTrailingZeros(divisor), perDoubling);
  }

  <T, R> List<R> map(List<T> inputs, Function<T, R> task) {
    return runner.map("experiment", inputs.size(), i -> task.apply(inputs.get(i)));
  }
}
