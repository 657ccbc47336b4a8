package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import qmcheck.internal.check.contract.RepeatabilityCheck;
import qmcheck.internal.check.contract.SizeCheck;
import qmcheck.internal.check.randomization.IndependenceCheck;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;

/** Marks the findings that are symptoms of another, so that one cause gives one finding. */
final class Symptoms {
  /** The groups of checks that compare one draw with another. */
  private static final Pattern COMPARES_DRAWS =
      Pattern.compile("(contract\\.(?!range)|late-indices|randomization|claims).*");

  /** By cause, the check that sees it from another side, whatever the axes. */
  private static final Map<String, String> ALSO_FOUND_BY =
      Map.of(
          Cause.SIZE_DEPENDENT.id(),
          SizeCheck.ID,
          Cause.FEW_RANDOMIZATIONS.id(),
          IndependenceCheck.ID);

  /** A finding that is no symptom, with the axes that it and its symptoms spoil. */
  private record Root(Finding finding, BitSet damaged) {
    boolean explains(Finding other, Extent extent) {
      return extent.isExplainedBy(damaged)
          || (finding.causeId() != null && finding.causeId().equals(other.causeId()))
          || (finding.causeId() != null && other.id().equals(ALSO_FOUND_BY.get(finding.causeId())))
          || (isUnrepeatable() && COMPARES_DRAWS.matcher(other.id()).matches());
    }

    /** Under its own seed, the run's draws cannot then be compared. */
    private boolean isUnrepeatable() {
      return finding.id().equals(RepeatabilityCheck.ID)
          && finding.status() == Status.FAIL
          && (finding.causeId() == null || finding.causeId().equals(Cause.CLOCK.id()));
    }
  }

  private Symptoms() {}

  /**
   * Returns the findings in their order. Each is tried against the graver ones and those that come
   * before it, so a warning never hides a failure.
   */
  static List<Finding> fold(List<Finding> findings, Map<String, Extent> extents) {
    List<Root> roots = new ArrayList<>();
    Map<String, Root> rootOf = new HashMap<>();
    for (Finding finding : Finding.gravestFirst(findings)) {
      Extent extent = Objects.requireNonNull(extents.get(finding.id()));
      Root root =
          roots.stream().filter(one -> one.explains(finding, extent)).findFirst().orElse(null);
      if (root == null) {
        root = new Root(finding, new BitSet());
        roots.add(root);
      }
      rootOf.put(finding.id(), root);
      Arrays.stream(extent.damaged()).forEach(root.damaged::set);
    }
    // Past its last dimension a generator's state is undefined, which explains whatever else it
    // does.
    roots.stream()
        .filter(root -> Cause.PAST_DIMENSION_LIMIT.id().equals(root.finding.causeId()))
        .findFirst()
        .ifPresent(
            limit ->
                rootOf.replaceAll(
                    (id, root) ->
                        root.finding.status() == Status.FAIL && id.startsWith("contract.")
                            ? limit
                            : root));
    for (Root unknown : roots) {
      // Of two findings that are equally grave, the one that knows its cause comes first.
      Finding finding = unknown.finding;
      roots.stream()
          .filter(
              one ->
                  knowsMore(one.finding, finding)
                      && one.finding.status() == finding.status()
                      && one.explains(finding, Objects.requireNonNull(extents.get(finding.id()))))
          .findFirst()
          .ifPresent(known -> rootOf.replaceAll((id, root) -> root.equals(unknown) ? known : root));
    }
    return findings.stream()
        .map(
            finding -> {
              Root root = rootOf.get(finding.id());
              return root == null || root.finding.id().equals(finding.id())
                  ? finding
                  : finding.asSymptomOf(root.finding);
            })
        .toList();
  }

  /** A copied axis is a cause only until Faure's base says why it is a copy. */
  private static boolean knowsMore(Finding one, Finding other) {
    return one.causeId() != null
        && (other.causeId() == null
            || (other.causeId().equals(Cause.COPIED_AXIS.id())
                && one.causeId().equals(Cause.BASE_BELOW_DIMENSION.id())));
  }
}
