package qmcheck.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import qmcheck.internal.check.AxisList;
import qmcheck.internal.check.Usage;

/** The options of {@code run} and {@code compare} that say what the points are meant to be. */
final class UsageOptions {
  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description = "The size that you really take, such as 961 or 2^10. It is judged as well.")
  private @Nullable Long points;

  @Option(
      names = "--axes",
      paramLabel = "LIST",
      description =
          "Judge only these dimensions, such as 3-8,12. They keep their numbers, and --dim defaults to the last.")
  private List<String> axes = new ArrayList<>();

  @Option(
      names = "--normal",
      description = "The coordinates are standard normal. They are mapped back to the unit cube.")
  private boolean normal;

  @Option(
      names = "--accept",
      paramLabel = "ID",
      split = ",",
      description =
          "A finding of this check or cause is known: show it, and leave it out of the verdict.")
  private List<String> accepted = new ArrayList<>();

  Usage usage() {
    Usage usage = Usage.UNSTATED.accepting(accepted);
    usage = points == null ? usage : usage.withPoints(points);
    usage = axes.isEmpty() ? usage : usage.withAxes(AxisList.parse(String.join(",", axes)));
    return normal ? usage.withNormal() : usage;
  }

  /** Returns the options that were given. */
  List<String> arguments() {
    List<String> words = new ArrayList<>();
    if (points != null) {
      words.addAll(List.of("--points", points.toString()));
    }
    if (!axes.isEmpty()) {
      words.addAll(List.of("--axes", AxisList.format(usage().axes())));
    }
    if (normal) {
      words.add("--normal");
    }
    accepted.forEach(id -> words.addAll(List.of("--accept", id)));
    return words;
  }
}
