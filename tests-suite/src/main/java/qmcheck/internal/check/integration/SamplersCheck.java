package qmcheck.internal.check.integration;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Need;
import qmcheck.internal.experiment.Sampling;
import qmcheck.internal.result.Finding;

/** Estimates one integral by crude, rejection, smoothed rejection and weighted uniform sampling. */
public final class SamplersCheck extends BuiltInCheck {

  public SamplersCheck() {
    super(
        ErrorFindings.declare(
                "simulations.samplers",
                "Importance sampling",
                "Estimates one integral by crude, rejection, smoothed rejection and weighted uniform sampling.")
            .sizes(ErrorStudy.POINTS)
            .needs(Need.axes(Sampling.integrand().minDimension())));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    List<Simulation> simulations =
        Stream.of(Sampling.values())
            .map(
                method ->
                    new Simulation(
                        method.label() + " sampling", method.byTrials(), Sampling.exact()))
            .filter(simulation -> simulation.estimator().dimension() <= context.dimension())
            .toList();
    String remark =
        simulations.size() < Sampling.values().length ? " Rejection needs one more dimension." : "";
    return ErrorFindings.judge(Simulation.score(simulations, context), "sampler", remark);
  }
}
