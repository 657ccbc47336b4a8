package qmcheck.internal.check.integration;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.experiment.Sampling;
import qmcheck.internal.result.Finding;

/** Estimates one integral by crude, rejection, smoothed rejection and weighted uniform sampling. */
public final class SamplersCheck implements Check {

  @Override
  public String id() {
    return "simulations.samplers";
  }

  @Override
  public String title() {
    return "Importance sampling";
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(Sampling.integrand().minDimension());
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
    return Scores.judge(Simulation.score(simulations, context), "sampler", remark);
  }
}
