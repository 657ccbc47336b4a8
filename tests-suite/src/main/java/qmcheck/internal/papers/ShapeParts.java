package qmcheck.internal.papers;

import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.PowerLaw;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.integrand.Integrands;
import qmcheck.internal.integrand.Shapes;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Text;

/** Indicators, and functions on a ball: Morokoff and Caflisch (1995), section 3. */
final class ShapeParts {
  static final List<Part> ALL =
      List.of(
          new Part(
              "integration.tables-2-4",
              "Integration, Tables II and IV: radii and variances",
              ShapeParts::radii),
          new Part(
              "integration.table-3",
              "Integration, Table III: the cube and the cone",
              ShapeParts::cubeAndCone),
          new Part(
              "integration.sphere",
              "Integration, sections 3.1 and 3.3: the sphere, and the rate s/(2s − 1)",
              ShapeParts::sphere),
          new Part(
              "integration.table-5",
              "Integration, Table V: continuous and smooth functions on a ball",
              ShapeParts::onBall));

  private static final ConvergenceStudy STUDY =
      ConvergenceStudy.logSpaced(1_000, 30_000, 50).withRuns(50);
  private static final String METHOD =
      "50 runs at each of 50 sizes from 1,000 to 30,000, the range that the paper uses elsewhere. An error at N = 32,768 is read from the fitted line.";
  private static final int QUOTED_SIZE = 32_768;

  /** A table's block for one function. Each row has a rate and an error for H, S and F in turn. */
  private record Printed(String id, String randomError, List<String> rowsFor246) {
    Printed(String id, String randomError, String... rows) {
      this(id, randomError, List.of(rows));
    }
  }

  private ShapeParts() {}

  private static void radii(PartResult out, ParallelRunner runner) {
    out.method(
        "Each radius is worked out from the rule that the variance is the same in every dimension.");
    radii(out, "cube", "1.228", "0.670", "0.766", "0.818", "0.852", "0.875");
    radii(out, "cone", "35.48", "0.027", "0.162", "0.297", "0.408", "0.5");
    radii(out, "sphere-continuous", "20.7", "0.148", "0.260", "0.353", "0.432", "0.5");
    radii(out, "sphere-smooth", "15.63", "0.146", "0.256", "0.350", "0.430", "0.5");
  }

  private static void radii(PartResult out, String id, String variance, String... radii) {
    Integrand f = Integrands.builtIn(id);
    out.add(
        Row.constant(
            id + ": normalized variance", variance, Trials.normalizedVariance(f, 6).orElseThrow()));
    for (int s = 2; s <= 6; s++) {
      out.add(
          Row.constant(id + ", s = " + s + ": radius", radii[s - 2], ((Shapes.Sized) f).radius(s)));
    }
  }

  private static void cubeAndCone(PartResult out, ParallelRunner runner) {
    table(
        out,
        runner,
        new Printed(
            "cube",
            "0.00609",
            "0.96 0.00019 0.97 0.00031 0.92 0.00035",
            "0.79 0.00065 0.81 0.00061 0.89 0.00086",
            "0.76 0.00092 0.71 0.00094 0.82 0.00115"),
        new Printed(
            "cone",
            "0.033",
            "0.79 0.0045 0.79 0.0068 0.66 0.0081",
            "0.62 0.012 0.59 0.023 0.61 0.013",
            "0.59 0.015 0.54 0.015 0.54 0.017"));
  }

  private static void onBall(PartResult out, ParallelRunner runner) {
    table(
        out,
        runner,
        new Printed(
            "sphere-continuous",
            "0.025",
            "0.99 0.0006 1.00 0.0014 0.97 0.0015",
            "0.95 0.0020 0.70 0.0037 0.75 0.0033",
            "0.65 0.0048 0.73 0.0039 0.72 0.0047"),
        new Printed(
            "sphere-smooth",
            "0.022",
            "0.90 0.0011 0.94 0.0023 0.94 0.0023",
            "0.74 0.0039 0.62 0.0096 0.68 0.0049",
            "0.62 0.0070 0.69 0.0050 0.65 0.0071"));
  }

  private static void table(PartResult out, ParallelRunner runner, Printed... blocks) {
    out.method(METHOD);
    List<Integrand> integrands =
        Stream.of(blocks).map(block -> Integrands.builtIn(block.id)).toList();
    List<List<Trials>> byDimension =
        Stream.of(2, 4, 6).map(s -> Trials.run(STUDY, integrands, s, runner)).toList();
    for (int k = 0; k < blocks.length; k++) {
      ErrorCurve random = byDimension.get(2).get(k).curve(RANDOM);
      out.add(Row.rate(blocks[k].id + ", random: rate", "0.50", random));
      out.add(
          Row.error(blocks[k].id + ", random: error", blocks[k].randomError, random, QUOTED_SIZE));
      for (int i = 0; i < byDimension.size(); i++) {
        row(out, byDimension.get(i).get(k), blocks[k].rowsFor246.get(i).split(" ", -1));
      }
    }
  }

  private static void row(PartResult out, Trials trials, String[] printed) {
    String place = trials.integrand().id() + ", s = " + trials.dimension();
    int column = 0;
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      String name = place + ", " + sequence.label();
      ErrorCurve curve = trials.curve(sequence);
      out.add(Row.rate(name + ": rate", printed[column++], curve).ifNot(sequence.difference()));
      out.add(
          Row.error(name + ": error", printed[column++], curve, QUOTED_SIZE)
              .ifNot(sequence.difference()));
    }
    out.show(trials.plot(place));
  }

  private static void sphere(PartResult out, ParallelRunner runner) {
    out.method(
        METHOD
            + " The paper gives no radii for the sphere; its rule for the other shapes is used.");
    for (int s = 2; s <= 6; s++) {
      Trials trials = Trials.run(STUDY, List.of(Integrands.builtIn("sphere")), s, runner).get(0);
      for (Sequence sequence : Sequence.QUASI_RANDOM) {
        out.add(
            Row.rate(
                    "s = " + s + ", " + sequence.label() + ": rate",
                    s == 2 ? "0.78" : "0.6",
                    trials.curve(sequence))
                .ifNot(sequence.difference()));
      }
      PowerLaw law = trials.curve(HALTON).fit().orElseThrow();
      double predicted = Convergence.indicatorRate(s);
      out.add(
          Row.within(
              "s = " + s + ": s/(2s − 1) over Halton's rate",
              "at most 1",
              Text.number(predicted / law.rate()),
              predicted / law.rate(),
              0,
              1 + law.rateMargin(Row.CONFIDENCE) / law.rate()));
      if (s % 2 == 0) {
        out.show(trials.plot("sphere, s = " + s));
      }
    }
  }
}
