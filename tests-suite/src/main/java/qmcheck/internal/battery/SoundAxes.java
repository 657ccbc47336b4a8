package qmcheck.internal.battery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Observation;
import qmcheck.internal.check.Usage;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.GuardedGenerator;

/** Tells of {@code --axes} where a defect lies in only some of the axes. */
final class SoundAxes {
  /** A list with more gaps is no design that somebody meant. */
  private static final int MOST_RANGES = 3;

  private SoundAxes() {}

  /** Returns the finding, with that advice after its remedy if it applies. */
  static Finding mention(Finding finding, Observation seen, CheckContext context) {
    Extent extent = seen.draft().extent();
    boolean spoiled = extent.damaged().length > 0;
    int[] faulty =
        Arrays.stream(spoiled ? extent.damaged() : extent.affected()).distinct().sorted().toArray();
    String remedy = finding.remedy();
    if (finding.status() != Status.FAIL || remedy == null || faulty.length == 0) {
      return finding;
    }
    List<Integer> rest =
        IntStream.range(0, context.dimension())
            .filter(j -> Arrays.binarySearch(faulty, j) < 0)
            .boxed()
            .toList();
    Usage others =
        context.usage().withAxes(rest.stream().map(context.usage()::sourceAxis).toList());
    String list = AxisList.format(others.axes());
    if (rest.isEmpty()
        || list.split(",", -1).length > MOST_RANGES
        || !(spoiled || passesOn(rest, others, seen.check(), context))) {
      return finding;
    }
    return finding.withRemedy(
        Text.format(
            "%s If %s %s meant for another use, --axes %s judges the rest.",
            remedy, Text.dimensions(faulty), faulty.length == 1 ? "is" : "are", list));
  }

  /** A finding may name only the worst of many faulty axes, so its check is run on the rest. */
  private static boolean passesOn(
      List<Integer> rest, Usage usage, Check check, CheckContext context) {
    GuardedGenerator view =
        new JudgedSource(context.guarded(), Usage.UNSTATED.withAxes(rest).in(context.dimension()));
    CheckContext narrowed =
        new CheckContext(
            view,
            rest.size(),
            context.seed(),
            context.sizes(),
            context.integrands(),
            context.runner(),
            context.clock(),
            usage);
    return Observation.of(check, narrowed).status() == Status.PASS;
  }
}
