package qmcheck.internal.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import qmcheck.internal.check.Usage;

/** The options of {@code run} and {@code compare} that say how the user takes the points. */
final class UsageOptions {
  @Option(
      names = "--points",
      paramLabel = "N",
      converter = Count.class,
      description = "The size that you really take, such as 961 or 2^10. It is judged as well.")
  private @Nullable Long points;

  Usage usage() {
    return points == null ? Usage.UNSTATED : Usage.UNSTATED.withPoints(points);
  }

  /** Returns these options as they were given. */
  List<String> arguments() {
    return points == null ? List.of() : List.of("--points", points.toString());
  }
}
