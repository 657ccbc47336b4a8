package qmcheck.internal.check.integration;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.List;
import java.util.stream.Collectors;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.integration.Examination.Standing;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;

/** Audits each plugin's integrand, and judges the generator on those that are sound. */
public final class PluginIntegrandsCheck implements Check {
  private static final int FEWEST_POINTS = 16;

  @Override
  public String id() {
    return "integrands.plugins";
  }

  @Override
  public String title() {
    return "Integrands from plugins";
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.integrands().isEmpty()) {
      return Finding.skipped("No plugin registers an integrand.");
    }
    context.sample(FEWEST_POINTS);
    List<Examination> all =
        context.integrands().stream().map(guarded -> Examination.of(guarded, context)).toList();
    long blamed = all.stream().filter(one -> one.standing() == Standing.AT_FAULT).count();
    return draft(all, blamed > 0).figure("blamedIntegrands", blamed).show(table(all));
  }

  /** A pass is folded away in every report, so a faulty integrand turns it into a skip. */
  private static Finding.Draft draft(List<Examination> all, boolean blame) {
    List<Score> scores = all.stream().flatMap(one -> one.score().stream()).toList();
    List<Score> judged = scores.stream().filter(Score::judged).toList();
    String remarks =
        all.stream()
            .filter(one -> one.standing() != Standing.SOUND)
            .map(one -> " " + one.sentence())
            .collect(Collectors.joining());
    if (judged.stream().anyMatch(Score::excessive) || !(blame || judged.isEmpty())) {
      return Scores.judge(scores, "integrand", remarks);
    }
    String others =
        judged.isEmpty()
            ? ""
            : format(
                " On %s, no error is far above that of random points.",
                count(judged.size(), "other integrand"));
    return Finding.skipped(remarks.strip() + others).show(Scores.evidence(scores));
  }

  private static Evidence table(List<Examination> all) {
    return new Evidence.Table(
        "The integrands themselves",
        "Each is first held against built-in scrambled Sobol' points. Only a sound one has a say in the verdict.",
        List.of("Integrand", "Standing", "Finding"),
        all.stream()
            .map(one -> List.of(one.id(), one.standing().word(), "It " + one.remark() + "."))
            .toList());
  }
}
