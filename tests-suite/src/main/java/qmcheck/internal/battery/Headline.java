package qmcheck.internal.battery;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.sizes.ChosenSizeCheck;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;
import qmcheck.internal.source.Capability;

/** Says in a sentence what a run found, and how much it could test. */
final class Headline {
  private Headline() {}

  /** The context is null if the generator could not describe itself. */
  static String of(String name, List<Finding> findings, @Nullable CheckContext context) {
    List<String> accepted =
        findings.stream()
            .filter(f -> !f.counts() && f.symptomOf() == null)
            .map(Finding::id)
            .toList();
    return verdict(name, findings, context)
        + (accepted.isEmpty() ? "" : format(" Accepted as known: %s.", Text.some(accepted)));
  }

  private static String verdict(
      String name, List<Finding> findings, @Nullable CheckContext context) {
    String coverage = context == null ? "" : coverage(context) + chosenSize(findings);
    List<Finding> counted = findings.stream().filter(Finding::counts).toList();
    List<Finding> gravest = Finding.gravestFirst(counted);
    int ran = findings.size() - with(findings, Status.SKIPPED).size();
    long applicable = findings.stream().filter(finding -> !finding.notApplicable()).count();
    boolean small =
        context != null
            && context
                .firstDrawIfMade()
                .filter(draw -> draw.sample().size() < RunNotes.SMALL_SAMPLE)
                .isPresent();
    String little =
        ran < applicable && (small || 2L * ran < applicable) && RunNotes.pooledSeeds(findings) < 2
            ? format(
                " Little was tested: only %d of the %d checks that apply could run.",
                ran, applicable)
            : "";
    return switch (Verdict.of(findings)) {
      case SKIPPED ->
          "Nothing was tested: no check could run on " + name + ". " + commonestSummary(findings);
      case PASS ->
          format(
              "%s passes %s that could run%s.%s",
              name,
              counted.size() < findings.size()
                  ? with(counted, Status.PASS).size() + " of the " + count(ran, "check")
                  : ran == 1 ? "the one check" : "all " + ran + " checks",
              coverage,
              little);
      case WARN ->
          format(
              "%s is usable, with %s. %s%s",
              name, count(gravest.size(), "warning"), gravest.get(0).summary(), little);
      case FAIL -> {
        List<Finding> failed = with(counted, Status.FAIL, Status.ERROR);
        boolean one = failed.size() > 1 && Finding.gravestFirst(failed).size() == 1;
        yield format(
            "%s fails %d of %s%s. %s",
            name,
            failed.size(),
            count(ran, "check"),
            one ? ", all from one defect" : "",
            gravest.get(0).summary());
      }
    };
  }

  /** Returns the points that the checks shared, as a clause to follow "passes all checks". */
  private static String coverage(CheckContext context) {
    return context
        .firstDrawIfMade()
        .map(
            draw ->
                format(
                    ", on %s in %s%s",
                    count(draw.sample().size(), "point"),
                    context.usage().axes().isEmpty()
                        ? count(context.dimension(), "dimension")
                        : Text.dimensions(context.allAxes()),
                    context.can(Capability.GENERATION) ? " with seed " + context.seed() : ""))
        .orElse("");
  }

  /** Returns the user's own size as a further clause, if that set passed apart from the sample. */
  private static String chosenSize(List<Finding> findings) {
    return with(findings, Status.PASS).stream()
        .filter(finding -> finding.id().equals(ChosenSizeCheck.ID))
        .flatMap(finding -> Stream.ofNullable(finding.figures().get(ChosenSizeCheck.POINTS)))
        .map(size -> format(", and on the set of %,d", size))
        .findFirst()
        .orElse("");
  }

  private static String commonestSummary(List<Finding> findings) {
    List<String> summaries = findings.stream().map(Finding::summary).toList();
    return Collections.max(
        summaries, Comparator.comparingInt(one -> Collections.frequency(summaries, one)));
  }

  private static List<Finding> with(List<Finding> findings, Status... statuses) {
    return findings.stream()
        .filter(finding -> List.of(statuses).contains(finding.status()))
        .toList();
  }
}
