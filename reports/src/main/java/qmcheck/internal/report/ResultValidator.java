package qmcheck.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Integration;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** Finds contradictions in a saved result, which a scorecard would otherwise misreport. */
final class ResultValidator {
  private ResultValidator() {}

  static Optional<String> fault(Result result) {
    Verdict ofChecks = Verdict.of(result.checks());
    boolean unjudgedMember =
        result.verdict() == Verdict.SKIPPED
            && ofChecks != Verdict.FAIL
            && result.members().stream().anyMatch(member -> member.verdict() == Verdict.SKIPPED);
    if (result.verdict().compareTo(ofChecks) < 0 && !unjudgedMember) {
      return Optional.of(
          Text.format(
              "the verdict on %s is \"%s\", but its checks give \"%s\"",
              result.subject().name(), result.verdict().word(), ofChecks.word()));
    }
    if (result.kind() != Result.Kind.COMPARE && !result.members().isEmpty()) {
      return Optional.of("only a comparison can have members");
    }
    Integration integration = result.integration();
    if (integration != null && !fits(integration)) {
      return Optional.of(
          "the integration has a plot whose sizes do not match, or an infinite number");
    }
    List<String> roots = Finding.gravestFirst(result.checks()).stream().map(Finding::id).toList();
    for (KeyFigure figure : result.keyFigures()) {
      if (figure.ranks().size() != result.members().size()) {
        return Optional.of(
            "the key figure " + figure.id() + " does not have one rank for each member");
      }
    }
    for (Finding finding : result.checks()) {
      if (finding.symptomOf() != null && !roots.contains(finding.symptomOf())) {
        return Optional.of(
            Text.format(
                "check %s is a symptom of %s, which is no finding",
                finding.id(), finding.symptomOf()));
      }
      for (Evidence evidence : finding.evidence()) {
        if (!fits(evidence)) {
          return Optional.of(
              Text.format(
                  "in check %s, the sizes within \"%s\" do not match",
                  finding.id(), evidence.title()));
        }
      }
    }
    return result.members().stream().flatMap(member -> fault(member).stream()).findFirst();
  }

  private static boolean fits(Integration integration) {
    return integration.plots().stream().allMatch(ResultValidator::fits)
        && integration.estimates().stream().allMatch(estimate -> Double.isFinite(estimate.value()));
  }

  private static boolean fits(Evidence.Series line) {
    return Stream.of(line.y(), line.low(), line.high())
        .allMatch(values -> values == null || values.length == line.x().length);
  }

  private static boolean fits(Evidence evidence) {
    if (evidence instanceof Evidence.Curves curves) {
      return curves.series().stream().allMatch(ResultValidator::fits);
    }
    if (evidence instanceof Evidence.Scatter scatter) {
      return scatter.x().length == scatter.y().length;
    }
    if (evidence instanceof Evidence.HeatMap map) {
      return map.dimensions() > 0
          && map.dimensionsPerCell() > 0
          && (map.axes().isEmpty() || map.axes().size() == map.dimensions())
          && IntStream.range(0, map.cells().length).allMatch(i -> map.cells()[i].length == i + 1);
    }
    if (evidence instanceof Evidence.Spectrum spectrum) {
      int side = spectrum.power().length;
      return side % 2 == 1 && Stream.of(spectrum.power()).allMatch(row -> row.length == side);
    }
    if (evidence instanceof Evidence.Bars bars) {
      return bars.series().stream().allMatch(s -> s.values().length == bars.categories().size());
    }
    Evidence.Table table = (Evidence.Table) evidence;
    return table.rows().stream().allMatch(row -> row.size() == table.columns().size());
  }
}
