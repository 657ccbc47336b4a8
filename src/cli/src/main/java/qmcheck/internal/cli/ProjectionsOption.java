package qmcheck.internal.cli;

import picocli.CommandLine.Option;
import qmcheck.internal.projection.ProjectionSet;

/** The option that {@code gate}, {@code repair} and {@code pairs} share. */
final class ProjectionsOption {

  @Option(
      names = "--projections",
      paramLabel = "WHICH",
      description =
          "pairs (all of them, the default), window:W (every W consecutive dimensions) or aligned:W (dimensions 1 to W, W + 1 to 2W, and so on).")
  private String which = ProjectionSet.PAIRS.toString();

  ProjectionSet get() {
    return ProjectionSet.parse(which);
  }
}
