package qmcheck.internal.battery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import qmcheck.internal.result.Cause;
import qmcheck.internal.result.Extent;
import qmcheck.internal.result.Finding;

/** Marks the findings that are symptoms of another, so that one cause gives one finding. */
final class Symptoms {
  /** The groups of checks that compare one draw with another. */
  private static final Pattern COMPARES_DRAWS =
      Pattern.compile("(contract\\.(?!range)|late-indices|randomization|claims).*");

  /** A finding that is no symptom, with the axes that it and its symptoms spoil. */
  private record Root(Finding finding, BitSet damaged) {
    boolean explains(Finding other, Extent extent) {
      return extent.isExplainedBy(damaged)
          || (finding.causeId() != null && finding.causeId().equals(other.causeId()))
          || (Cause.CLOCK.id().equals(finding.causeId())
              && COMPARES_DRAWS.matcher(other.id()).matches());
    }
  }

  private Symptoms() {}

  /**
   * Returns the findings in their order. Each is tried against the graver ones and those that come
   * before it, so a warning never hides a failure.
   */
  static List<Finding> fold(List<Finding> findings, Map<String, Extent> extents) {
    List<Root> roots = new ArrayList<>();
    Map<String, Finding> folded = new HashMap<>();
    for (Finding finding : Finding.gravestFirst(findings)) {
      Extent extent = Objects.requireNonNull(extents.get(finding.id()));
      Root root =
          roots.stream().filter(one -> one.explains(finding, extent)).findFirst().orElse(null);
      if (root == null) {
        root = new Root(finding, new BitSet());
        roots.add(root);
      } else {
        folded.put(finding.id(), finding.asSymptomOf(root.finding));
      }
      Arrays.stream(extent.damaged()).forEach(root.damaged::set);
    }
    return findings.stream().map(finding -> folded.getOrDefault(finding.id(), finding)).toList();
  }
}
