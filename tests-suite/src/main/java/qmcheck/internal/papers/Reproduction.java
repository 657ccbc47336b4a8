package qmcheck.internal.papers;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import qmcheck.generators.InputException;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;
import qmcheck.internal.result.Verdict;

/** A choice of the papers' figures and tables, ready to run. */
public final class Reproduction {
  static final List<Experiment> EXPERIMENTS =
      Stream.of(
              ProductExperiments.ALL,
              PhysicsExperiments.ALL,
              ShapeExperiments.ALL,
              KeisterExperiments.ALL,
              ModifiedExperiments.ALL,
              HeatExperiments.ALL,
              BoundExperiments.ALL,
              DiscrepancyExperiments.ALL,
              ProjectionExperiments.ALL,
              TimingExperiment.ALL)
          .flatMap(List::stream)
          .toList();

  private static final Result.Subject PAPERS =
      new Result.Subject(
          "Five papers on quasi-Monte Carlo",
          "Morokoff and Caflisch on integration (1995), discrepancies (1994) and the heat equation (1993); Caflisch and Moskowitz on modified methods (1994); Papageorgiou and Traub on Keister's integral (1997)",
          null);

  private static final List<String> NOTES =
      List.of(
          "An experiment agrees if every comparison in it does. Where one differs, the reason is given if it is known.",
          "An exact figure must round to the paper's printed digits. A sampled one may also differ by its 99.9% confidence interval, widened by √2 for the paper's own sampling error. Rates are shown with their 95% interval.");

  private final List<Experiment> experiments;
  private final String options;

  private Reproduction(List<Experiment> experiments, String options) {
    this.experiments = experiments;
    this.options = options;
  }

  /**
   * Selects experiments by id, or by paper, which is the word before the dot. No names select them
   * all.
   *
   * @throws InputException if a name selects nothing
   */
  public static Reproduction of(List<String> names) {
    for (String name : names) {
      if (EXPERIMENTS.stream().noneMatch(experiment -> selects(name, experiment))) {
        throw new InputException(
            "There is nothing called '"
                + name
                + "' to reproduce. Choose from "
                + String.join(", ", ids())
                + ", or give the word before a dot for a whole paper.");
      }
    }
    return new Reproduction(
        EXPERIMENTS.stream()
            .filter(
                experiment ->
                    names.isEmpty() || names.stream().anyMatch(name -> selects(name, experiment)))
            .toList(),
        names.stream().map(name -> " --only " + name).collect(Collectors.joining()));
  }

  public static List<String> ids() {
    return EXPERIMENTS.stream().map(Experiment::id).toList();
  }

  /** The command is the line that starts a reproduction, without options. */
  public Result run(String command, List<Result.Setting> settings, ParallelRunner runner) {
    List<Finding> findings =
        experiments.stream().map(experiment -> experiment.run(command, runner, 1)).toList();
    return new Result(
        Result.Kind.REPRODUCE,
        Verdict.of(findings),
        headline(findings),
        PAPERS,
        new Result.Setup(command + options, settings),
        NOTES,
        findings,
        List.of());
  }

  private static String headline(List<Finding> findings) {
    long agreeing = findings.stream().filter(finding -> finding.status() == Status.PASS).count();
    long differing = findings.stream().filter(finding -> finding.status() == Status.WARN).count();
    if (agreeing + differing == 0) {
      return "The figures are shown, and none is judged.";
    }
    return Text.format(
        "Of the %s judged, %d agreed with the papers in full and %d differed somewhere.",
        Text.count(agreeing + differing, "experiment"), agreeing, differing);
  }

  private static boolean selects(String name, Experiment experiment) {
    return experiment.id().equals(name) || experiment.id().startsWith(name + ".");
  }
}
