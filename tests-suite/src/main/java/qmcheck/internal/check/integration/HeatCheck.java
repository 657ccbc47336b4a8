package qmcheck.internal.check.integration;

import static qmcheck.internal.experiment.Diffusion.Order.SORTED;
import static qmcheck.internal.experiment.Diffusion.Order.UNSORTED;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import qmcheck.api.Generator;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.internal.check.AvailableSizes;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.experiment.Diffusion;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.experiment.PeriodicWalk;
import qmcheck.internal.experiment.Rod;
import qmcheck.internal.experiment.Square;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Capability;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.Refusal;

/** Simulates the heat equation with particles, each step taking the next block of the sequence. */
public final class HeatCheck extends BuiltInCheck {
  private static final int RUNS = 4;
  private static final long MOST_COORDINATES = 1 << 24;

  /** The ring's hundred steps leave 32 particles a run. */
  private static final int FEWEST_POINTS = 1 << 15;

  private record Problem(String name, Function<Diffusion.Order, Diffusion> inOrder) {}

  private static final List<Problem> PROBLEMS =
      List.of(
          new Problem("the periodic walk", PeriodicWalk::new),
          new Problem(
              "the rod with inverse-erf steps", order -> new Rod(Rod.Step.INVERSE_ERF, order)),
          new Problem(
              "the rod with Box–Muller steps", order -> new Rod(Rod.Step.BOX_MULLER, order)),
          new Problem("the square", Square::new));

  public HeatCheck() {
    super(
        ErrorFindings.declare(
            "simulations.heat",
            "The heat equation",
            "Simulates diffusion with particles, each time step taking the next block of the sequence: a periodic walk, a rod and a square. Only runs that sort the particles are judged. It takes a sequence of 32,768 points."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    if (context.sets().whole().kind() != AvailableSizes.Kind.SEQUENCE) {
      return Finding.notApplicable(
          "Each time step takes the next block of a sequence, and this source is a finite set.");
    }
    int held = context.sample(FEWEST_POINTS).size();
    long affordable =
        Math.min(context.limit(), MOST_COORDINATES / Math.max(2, context.nearestDimension(2)));
    if (context.can(Capability.CHEAP_STREAMS) && affordable > held) {
      try {
        return simulate(context, context.generator(), affordable);
      } catch (PluginFault fault) {
        // A generator may state its limit only when it gets there, and that is sound.
        if (!Refusal.isClear(fault)) {
          throw fault;
        }
      }
    }
    return simulate(context, new SampleGenerator(context, Math.min(2, context.dimension())), held);
  }

  private static Finding.Draft simulate(CheckContext context, Generator points, long budget) {
    List<ProblemErrors> scores = new ArrayList<>();
    List<List<String>> unsorted = new ArrayList<>();
    for (Problem problem : PROBLEMS) {
      Diffusion sorted = problem.inOrder.apply(SORTED);
      if (sorted.dimension() <= context.dimension()) {
        ConvergenceStudy study =
            ErrorStudy.blocks(budget / sorted.steps(), RUNS).withSeed(context.seed());
        scores.add(
            errors(problem.name, study, points, ReferenceSobol.generator(context.usage()), sorted));
        ErrorStudy.Outcome subject = scores.get(scores.size() - 1).subject();
        ErrorStudy.Outcome plain =
            outcome(points.id(), study, points, problem.inOrder.apply(UNSORTED));
        unsorted.add(
            List.of(
                problem.name,
                Text.number(subject.error()),
                Text.number(plain.error()),
                plain.curve().rate()));
      }
    }
    return ErrorFindings.judge(scores, "simulation", "")
        .show(
            new Evidence.Table(
                "Without reordering",
                "Particles that are not sorted by position meet the same pattern at every step. That defeats every quasi-random sequence, so it is not judged.",
                List.of("Problem", "Error, sorted", "Error, unsorted", "Rate, unsorted"),
                unsorted));
  }

  private static ProblemErrors errors(
      String name,
      ConvergenceStudy study,
      Generator points,
      Generator reference,
      Diffusion problem) {
    ErrorStudy.Outcome subject = outcome(points.id(), study, points, problem);
    ErrorStudy.Outcome sobol = outcome(ReferenceSobol.NAME, study, reference, problem);
    int n = subject.curve().last().size();
    double allowed = BernsteinBound.of(problem.variance(), 1, n, RUNS * PROBLEMS.size());
    return new ProblemErrors(
        name,
        problem.dimension(),
        n,
        subject,
        sobol,
        problem.variance(),
        allowed,
        OptionalDouble.empty());
  }

  private static ErrorStudy.Outcome outcome(
      String name, ConvergenceStudy study, Generator points, Diffusion problem) {
    ErrorCurve curve = new ErrorCurve(name, study.run(points, problem, problem.exact()));
    return new ErrorStudy.Outcome(curve, curve.last().error());
  }
}
