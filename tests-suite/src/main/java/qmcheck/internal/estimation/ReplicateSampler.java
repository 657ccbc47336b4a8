package qmcheck.internal.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;

/** Draws a source's replicates by its plan, and averages the integrand over each. */
record ReplicateSampler(Evaluator evaluator, int dimension) {

  /** Takes one replicate for each seed. The source's faults are thrown as they come. */
  Trial run(SamplingPlan plan, long[] seeds) {
    GuardedGenerator generator = new InProcessGenerator(plan.generator());
    List<List<Long>> sets =
        plan.nested() ? List.of(plan.sizes()) : plan.sizes().stream().map(List::of).toList();
    List<ReplicateMeans> bySize = new ArrayList<>();
    RunningMoments values = new RunningMoments();
    for (List<Long> sizes : sets) {
      values = new RunningMoments();
      long size = sizes.get(sizes.size() - 1);
      List<PrefixMeans> replicates = new ArrayList<>();
      for (long seed : seeds) {
        PrefixMeans means = new PrefixMeans(sizes, values);
        replicates.add(means);
        try (GuardedStream stream = generator.open(dimension, size, seed)) {
          evaluate(stream, size, plan.name() + " with seed " + seed, means);
        }
      }
      evaluator.await();
      bySize.addAll(PrefixMeans.across(replicates));
    }
    return new Trial(bySize, values);
  }

  private void evaluate(GuardedStream stream, long size, String name, Consumer<double[]> sink) {
    for (long drawn = 0; drawn < size; ) {
      long first = drawn;
      double[][] block = evaluator.inputs(stream.fill(Evaluator.rows(size - drawn, dimension)));
      evaluator.submit(block, row -> Text.format("point %d of %s", first + row, name), sink);
      drawn += block.length;
    }
  }
}
