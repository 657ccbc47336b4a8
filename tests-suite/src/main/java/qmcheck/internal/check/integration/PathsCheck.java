package qmcheck.internal.check.integration;

import java.util.List;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Need;
import qmcheck.internal.experiment.PathIntegral;
import qmcheck.internal.result.Finding;

/** Solves a parabolic equation by the Feynman–Kac formula, with both constructions of the path. */
public final class PathsCheck extends BuiltInCheck {
  private static final int MOST_STEPS = 32;

  /** With fewer, the bias of the trapezoidal rule hides the error of good points. */
  private static final int FEWEST_STEPS = 8;

  public PathsCheck() {
    super(
        ErrorFindings.declare(
                "simulations.paths",
                "Feynman–Kac paths",
                "Solves a parabolic equation by random paths of up to 32 steps, built step by step and by the Brownian bridge.")
            .sizes(ErrorStudy.POINTS)
            .needs(Need.axes(FEWEST_STEPS)));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    int steps = Math.min(MOST_STEPS, context.dimension());
    List<Simulation> simulations =
        List.of(
            new Simulation("the standard path", PathIntegral.standard(steps), 0),
            new Simulation("the Brownian bridge", PathIntegral.bridge(steps), 0));
    return ErrorFindings.judge(Simulation.score(simulations, context), "construction", "");
  }
}
