package qmcheck.internal.check.integration;

import java.util.List;
import java.util.OptionalDouble;
import qmcheck.generators.Generators;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Estimator;
import qmcheck.internal.check.CheckContext;

/** An estimator that takes one point for each trial, with its true answer. */
record Simulation(String name, Estimator estimator, double exact) {
  /** From this size on the errors are near enough normal, and the origin weighs little. */
  static final int FEWEST_POINTS = 256;

  /** So many runs of random points give σ to about 4%. */
  private static final int CONTROL_RUNS = 256;

  /** Runs the simulations on the points of the sample. */
  static List<ProblemErrors> score(List<Simulation> simulations, CheckContext context) {
    context.sample(FEWEST_POINTS);
    int width = simulations.stream().mapToInt(one -> one.estimator.dimension()).max().orElseThrow();
    ErrorStudy study = new ErrorStudy(context, width);
    return context
        .runner()
        .map(
            "simulations",
            simulations.size(),
            k -> simulations.get(k).score(study, simulations.size()));
  }

  private ProblemErrors score(ErrorStudy study, int tests) {
    double control =
        ConvergenceStudy.of(FEWEST_POINTS)
            .withRuns(CONTROL_RUNS)
            .run(Generators.builtIn("random"), estimator, exact)
            .levels()
            .get(0)
            .error();
    double variance = control * control * FEWEST_POINTS;
    return new ProblemErrors(
        name,
        estimator.dimension(),
        study.size(),
        study.subject(estimator, exact),
        study.sobol(estimator, exact),
        variance,
        BernsteinBound.of(variance, 0, study.size(), tests),
        OptionalDouble.empty());
  }
}
