package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.stream.Collectors;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.integration.IntegrandAssessment.Validity;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;

/** Cross-checks each plugin's integrand, and judges the generator on those that are sound. */
public final class PluginIntegrandsCheck extends BuiltInCheck {
  private static final int FEWEST_POINTS = 16;

  public PluginIntegrandsCheck() {
    super(
        ErrorFindings.declare(
                "integrands.plugins",
                "Integrands from plugins",
                "Integrates every function that a plugin registers, after checking its stated integral with built-in points.")
            .sizes(ErrorStudy.POINTS, IntegrandAssessment.COORDINATES));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.integrands().isEmpty()) {
      return Finding.notApplicable("No plugin registers an integrand.");
    }
    context.sample(FEWEST_POINTS);
    List<IntegrandAssessment> all =
        context.integrands().stream()
            .map(guarded -> IntegrandAssessment.of(guarded, context))
            .toList();
    long faulty = all.stream().filter(one -> one.validity() == Validity.AT_FAULT).count();
    return draft(all, faulty > 0).figure("blamedIntegrands", faulty).show(table(all));
  }

  /** A pass is folded away in every report, so a faulty integrand turns it into a skip. */
  private static Finding.Draft draft(List<IntegrandAssessment> all, boolean fault) {
    List<ProblemErrors> scores = all.stream().flatMap(one -> one.score().stream()).toList();
    List<ProblemErrors> judged = scores.stream().filter(ProblemErrors::judged).toList();
    String remarks =
        all.stream()
            .filter(one -> one.validity() != Validity.SOUND)
            .map(one -> " " + one.sentence())
            .collect(Collectors.joining());
    if (judged.stream().anyMatch(ProblemErrors::excessive) || !(fault || judged.isEmpty())) {
      return ErrorFindings.judge(scores, "integrand", remarks);
    }
    String others =
        judged.isEmpty()
            ? ""
            : format(
                " On %s, no error is far above that of random points.",
                count(judged.size(), "other integrand"));
    return Finding.skipped(remarks.strip() + others).show(ErrorFindings.evidence(scores));
  }

  private static Evidence table(List<IntegrandAssessment> all) {
    return new Evidence.Table(
        "The integrands themselves",
        "Each is first held against built-in scrambled Sobol' points. Only a sound one has a say in the verdict.",
        List.of("Integrand", "Standing", "Finding"),
        all.stream()
            .map(one -> List.of(one.id(), one.validity().word(), "It " + one.remark() + "."))
            .toList());
  }
}
