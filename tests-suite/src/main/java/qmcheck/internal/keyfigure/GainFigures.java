package qmcheck.internal.keyfigure;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import qmcheck.api.Integrand;
import qmcheck.api.Integrand.Smoothness;
import qmcheck.internal.check.ReferenceSobol;
import qmcheck.internal.check.integration.PaperIntegrandsCheck;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.KeyFigure;

/**
 * The gain σ²/(N·MSE) over random points, as a geometric mean over the standard battery's
 * integrands whose variance is known: for each class of smoothness, and times N for all of them.
 */
final class GainFigures {
  /** Only a set that cannot be cut has more points, and it would take many seconds. */
  private static final int MOST_POINTS = 1 << 17;

  /** An error of exactly 0 is luck, so no integrand counts for more than this gain. */
  private static final double GREATEST_GAIN = 1e9;

  private static final List<Map.Entry<Figure, Smoothness>> CLASSES =
      List.of(
          Map.entry(Figure.GAIN_SMOOTH, Smoothness.SMOOTH),
          Map.entry(Figure.GAIN_KINKED, Smoothness.CONTINUOUS),
          Map.entry(Figure.GAIN_DISCONTINUOUS, Smoothness.DISCONTINUOUS));

  private record Problem(Integrand f, int dimension, double integral, double variance) {
    /** Returns the squared error of the mean, over that expected of as many random points. */
    double squaredError(double[][] points) {
      double[] x = new double[dimension];
      double sum = 0;
      for (double[] point : points) {
        System.arraycopy(point, 0, x, 0, dimension);
        sum += f.value(x) - integral;
      }
      return sum * sum / points.length / variance;
    }
  }

  private final FigureSets sets;
  private final ParallelRunner runner;
  private final List<Problem> problems;
  private final int width;

  /** For each replicate, the squared error on each problem. */
  private final List<double[]> subject;

  private final Map<Integer, List<double[]>> sobolBySize = new HashMap<>();

  private GainFigures(FigureSets sets, ParallelRunner runner) {
    this.sets = sets;
    this.runner = runner;
    this.problems = problems(sets.dimension());
    this.width = problems.stream().mapToInt(Problem::dimension).max().orElseThrow();
    this.subject = squaredErrors(sets);
  }

  static List<KeyFigure> of(FigureSets sets, ParallelRunner runner) {
    return sets.size() > MOST_POINTS ? List.of() : new GainFigures(sets, runner).figures();
  }

  private List<KeyFigure> figures() {
    List<KeyFigure> figures = new ArrayList<>();
    figures.add(figure(Figure.EQUIVALENT_POINTS, select(f -> true), sets.size()));
    for (Map.Entry<Figure, Smoothness> kind : CLASSES) {
      List<Integer> chosen = select(f -> f.smoothness() == kind.getValue());
      if (!chosen.isEmpty()) {
        figures.add(figure(kind.getKey(), chosen, 1));
      }
    }
    return figures;
  }

  /**
   * Returns the mean gain on the chosen problems, in a unit in which random points have so much.
   */
  private KeyFigure figure(Figure figure, List<Integer> chosen, double random) {
    Estimate sobol =
        ReferenceSobol.estimateAt(sets.size(), n -> estimate(sobol(n), chosen, random));
    Figure.Values values =
        new Figure.Values(
            new Measured(estimate(subject, chosen, random), count(subject.size(), sets.noun())),
            random,
            new Measured(sobol, count(subject.size(), Randomizer.BINARY_NET.noun())));
    String scope =
        format(
            "%s, %s in up to %s",
            count(sets.size(), "point"),
            count(chosen.size(), "integrand"),
            count(
                chosen.stream().mapToInt(k -> problems.get(k).dimension).max().orElseThrow(),
                "dimension"));
    List<Integer> byGain =
        chosen.stream().sorted(Comparator.comparingDouble(k -> gain(subject, k))).toList();
    int least = byGain.get(0);
    int most = byGain.get(byGain.size() - 1);
    KeyFigure.Size size = new KeyFigure.Size(sets.size(), width);
    if (least == most) {
      return figure.of(scope, size, values, null, problems.get(least).f.id());
    }
    return figure.of(
        scope,
        size,
        values,
        new KeyFigure.Range(random * gain(subject, least), random * gain(subject, most)),
        format("least on %s, most on %s", problems.get(least).f.id(), problems.get(most).f.id()));
  }

  private List<Integer> select(Predicate<Integrand> wanted) {
    return IntStream.range(0, problems.size())
        .filter(k -> wanted.test(problems.get(k).f))
        .boxed()
        .toList();
  }

  private List<double[]> sobol(int size) {
    return sobolBySize.computeIfAbsent(size, n -> squaredErrors(sets.sobol(n, width)));
  }

  private List<double[]> squaredErrors(FigureSets points) {
    return runner.map(
        "integrands",
        sets.drawn().randomizations(),
        r -> {
          double[][] replicate = points.replicate(r, width);
          return problems.stream().mapToDouble(p -> p.squaredError(replicate)).toArray();
        });
  }

  private static List<Problem> problems(int dimension) {
    List<Problem> problems = new ArrayList<>();
    for (Integrand f : PaperIntegrandsCheck.representative()) {
      int s = PaperIntegrandsCheck.dimension(f, dimension);
      if (s >= f.minDimension()) {
        f.variance(s)
            .ifPresent(variance -> problems.add(new Problem(f, s, f.integral(s), variance)));
      }
    }
    return problems;
  }

  private static Estimate estimate(List<double[]> squares, List<Integer> chosen, double unit) {
    return Estimate.jackknife(
        squares,
        some -> {
          double logs = 0;
          for (int problem : chosen) {
            logs += Math.log(gain(some, problem));
          }
          return unit * Math.exp(logs / chosen.size());
        });
  }

  private static double gain(List<double[]> squares, int problem) {
    double sum = 0;
    for (double[] square : squares) {
      sum += square[problem];
    }
    // The logarithm of a mean of n squared normal errors is low by log(n/2) − ψ(n/2).
    double half = squares.size() / 2.0;
    return Math.min(GREATEST_GAIN, squares.size() / sum * Math.exp(Gamma.digamma(half)) / half);
  }
}
