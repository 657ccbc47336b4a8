package qmcheck.internal.battery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Finding;
import qmcheck.internal.source.Capability;

/** Says what the battery leaves out for a program that is started for each stream. */
final class WeakenedChecks {
  /** What each check loses without {@link Capability#CHEAP_STREAMS}. */
  private static final Map<String, String> LOSSES =
      Map.of(
          "contract.repeatability", "no two streams open together",
          "contract.fill", "not run",
          "contract.seek", "few seeks, and none after a draw",
          "late-indices", "fewer indices",
          "randomization.bias", "fewer seeds",
          "randomization.independence", "too few seeds, except in the thorough battery",
          "randomization.variance", "fewer seeds and sizes",
          "timing", "not run");

  private WeakenedChecks() {}

  static Optional<String> note(CheckContext context, List<Finding> findings) {
    List<String> weakened =
        findings.stream()
            .map(Finding::id)
            .filter(LOSSES::containsKey)
            .map(id -> id + " (" + LOSSES.get(id) + ")")
            .toList();
    boolean program = context.can(Capability.GENERATION) && !context.can(Capability.CHEAP_STREAMS);
    return !program || weakened.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The program is started for each stream, so these checks were weakened: "
                + String.join("; ", weakened)
                + ". Through serve: or python: they run in full.");
  }
}
