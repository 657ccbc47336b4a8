package qmcheck.internal.battery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** Tells of {@code --axes} where a defect lies in only some of the axes. */
final class SoundAxes {
  /** A list with more gaps is no design that somebody meant. */
  private static final int MOST_RANGES = 3;

  private SoundAxes() {}

  /** Returns the finding, with that advice after its remedy if it applies. */
  static Finding mention(Finding finding, Extent extent, CheckContext context) {
    int[] faulty =
        Arrays.stream(
                extent.damaged().length > 0 || extent.joint()
                    ? extent.damaged()
                    : extent.affected())
            .distinct()
            .sorted()
            .toArray();
    List<Integer> rest =
        IntStream.range(0, context.dimension())
            .filter(j -> Arrays.binarySearch(faulty, j) < 0)
            .mapToObj(context.usage()::sourceAxis)
            .toList();
    String list = AxisList.format(rest);
    String remedy = finding.remedy();
    if (finding.status() != Status.FAIL
        || remedy == null
        || faulty.length == 0
        || rest.isEmpty()
        || list.split(",", -1).length > MOST_RANGES) {
      return finding;
    }
    return finding.withRemedy(
        Text.format(
            "%s If %s %s meant for another use, --axes %s judges the rest.",
            remedy, Text.dimensions(faulty), faulty.length == 1 ? "is" : "are", list));
  }
}
