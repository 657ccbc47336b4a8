package qmcheck.internal.diagnosis.causes;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.axes.DuplicatesCheck;
import qmcheck.internal.diagnosis.Explanation;
import qmcheck.internal.diagnosis.UsageCause;
import qmcheck.internal.source.Views;

final class RepeatedPoints extends UsageCause {
  RepeatedPoints() {
    super(
        "repeated-points",
        "repeated points",
        "once the repeats are removed",
        "Whole points come several times, as when workers that share a seed each start the sequence. Named if each run of points comes a fixed number of times, or most points come again soon, and the distinct ones have no duplicate values.",
        "Give each worker a block of indices of its own, or let all draw from one stream.");
    explains(DuplicatesCheck.RepeatedValue.class, (repeat, context) -> test(context));
  }

  private static Optional<Explanation> test(CheckContext context) {
    Repeats repeats = Repeats.in(context);
    int copies = repeats.copies();
    int run = repeats.run();
    int[] firsts = repeats.firsts();
    int size = context.sample().size();
    // In one dimension a repeated point is only a repeated value, which has other causes.
    boolean irregular =
        context.dimension() > 1
            && repeats.repeatedShare() > 0.5
            && firsts[firsts.length - 1] > 3L * size / 4;
    if (copies == 0 && !irregular) {
      return Optional.empty();
    }
    String times = copies == 2 ? "twice" : copies == 3 ? "three times" : copies + " times";
    return Optional.of(
        because(
                "Only %,d of %s differ, and those have no duplicate values. Workers that share a seed give this, each drawing the same sequence.",
                firsts.length, count(size, "point"))
            .withSummary(
                copies == 0
                    ? "Most points come more than once."
                    : format(
                        "Each point comes %s%s.",
                        times, run == 1 ? "" : ", in runs of " + count(run, "point")))
            .undoneIn(
                copies == 0 ? Views.only(context, firsts) : Views.firstOf(context, copies, run)));
  }
}
