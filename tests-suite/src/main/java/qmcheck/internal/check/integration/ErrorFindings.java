package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;

/** Words the finding on a list of problems. */
final class ErrorFindings {
  static final String ADVICE =
      "See the findings on axes and pairs for the place. If there are none, try more points.";

  private ErrorFindings() {}

  /** Starts the declaration of a check that holds errors to the bound for random points. */
  static Declaration.Builder declare(String id, String title, String meaning) {
    return Declaration.of(id, title, Aspect.APPLICATIONS, meaning)
        .warns("An error is above the most that random points could err, which is about 5σ/√N.")
        .statistical("Bernstein's inequality, over all the problems")
        .cannotSee(
            "A generator that is merely as good as random, or any axis that the problems do not reach.")
        .mend(ADVICE);
  }

  /** The remark follows the verdict in the summary. It is empty, or starts with a space. */
  static Finding.Draft judge(List<ProblemErrors> scores, String noun, String remark) {
    List<ProblemErrors> judged = scores.stream().filter(ProblemErrors::judged).toList();
    ProblemErrors worst =
        judged.stream().max(Comparator.comparingDouble(ProblemErrors::excess)).orElseThrow();
    Finding.Draft draft =
        worst.excessive() ? warning(judged, worst, noun, remark) : pass(judged, noun, remark);
    draft.measured(
        format("error %s on %s", worst.subject().error(), worst.name()),
        format("at most %s, which random points would keep to", worst.allowed()));
    return draft.show(evidence(scores));
  }

  static List<Evidence> evidence(List<ProblemErrors> scores) {
    if (scores.isEmpty()) {
      return List.of();
    }
    List<Evidence> evidence = new ArrayList<>();
    evidence.add(
        new Evidence.Table(
            "Errors and rates",
            "An error is judged against the most that random points could err. A rate is α in the fit c·N^−α, with its 95% interval; random points have ½.",
            ProblemErrors.COLUMNS,
            scores.stream().map(ProblemErrors::row).toList()));
    scores.forEach(score -> evidence.addAll(score.plot()));
    return evidence;
  }

  private static Finding.Draft pass(List<ProblemErrors> scores, String noun, String remark) {
    DoubleSummaryStatistics ratios =
        scores.stream().mapToDouble(score -> score.toRandom().value()).summaryStatistics();
    String greatest = Text.number(ratios.getMax(), 2);
    return Finding.pass(
        format(
            "On %s%s the error is within what is allowed, at %s times that of random points.%s",
            scores.size() == 1 ? "" : "each of ",
            count(scores.size(), noun),
            scores.size() == 1 ? greatest : Text.number(ratios.getMin(), 2) + " to " + greatest,
            remark));
  }

  private static Finding.Draft warning(
      List<ProblemErrors> scores, ProblemErrors worst, String noun, String remark) {
    return Finding.warn(
            format(
                "On %d of %s the error is beyond what is allowed, most of all on %s, where it is %s that of random points.%s",
                scores.stream().filter(ProblemErrors::excessive).count(),
                count(scores.size(), noun),
                worst.name(),
                worst.toRandom().words(),
                remark))
        .witness(
            format(
                "At N = %,d in %s, the error on %s is %s. Random points give about %s, and built-in Sobol' gives %s.",
                worst.size(),
                count(worst.dimension(), "dimension"),
                worst.name(),
                worst.subject().error(),
                worst.randomError(),
                worst.sobol().error()))
        .symptomInProjection(IntStream.range(0, worst.dimension()).toArray());
  }
}
