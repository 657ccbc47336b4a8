package qmcheck.internal.papers;

import static qmcheck.internal.papers.Sequence.HALTON;
import static qmcheck.internal.papers.Sequence.RANDOM;

import java.util.List;
import java.util.stream.Stream;
import qmcheck.api.Integrand;
import qmcheck.integration.Convergence;
import qmcheck.integration.ConvergenceStudy;
import qmcheck.integration.Integrands;
import qmcheck.integration.PowerLaw;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.integrand.Shapes;

/** Indicators, and functions on a ball: Morokoff and Caflisch (1995), section 3. */
final class ShapeExperiments {
  static final List<Experiment> ALL =
      List.of(
          new Experiment(
              "integration.tables-2-4",
              "Integration, Tables II and IV: radii and variances",
              ShapeExperiments::radii),
          new Experiment(
              "integration.table-3",
              "Integration, Table III: the cube and the cone",
              ShapeExperiments::cubeAndCone),
          new Experiment(
              "integration.sphere",
              "Integration, sections 3.1 and 3.3: the sphere, and the rate s/(2s − 1)",
              ShapeExperiments::sphere),
          new Experiment(
              "integration.table-5",
              "Integration, Table V: continuous and smooth functions on a ball",
              ShapeExperiments::onBall));

  private static final String METHOD =
      "50 runs at each of 50 sizes from 1,000 to 30,000, the range that the paper uses elsewhere. An error at N = 32,768 is read from the fitted line.";
  private static final int QUOTED_SIZE = 32_768;

  /** A table's block for one function. Each row has a rate and an error for each sequence. */
  private record Printed(String id, String randomError, String... rowsFor246) {}

  private ShapeExperiments() {}

  private static ConvergenceStudy study(Workload work) {
    return work.study(1_000, 30_000, 50, 50);
  }

  private static void radii(ExperimentResult out, Workload work) {
    out.method(
        "Each radius is worked out from the rule that the variance is the same in every dimension.");
    radii(out, "cube", "1.228", "0.670", "0.766", "0.818", "0.852", "0.875");
    radii(out, "cone", "35.48", "0.027", "0.162", "0.297", "0.408", "0.5");
    radii(out, "sphere-continuous", "20.7", "0.148", "0.260", "0.353", "0.432", "0.5");
    radii(out, "sphere-smooth", "15.63", "0.146", "0.256", "0.350", "0.430", "0.5");
  }

  private static void radii(ExperimentResult out, String id, String variance, String... radii) {
    Integrand f = Integrands.builtIn(id);
    out.add(
        Row.constant(
            id + ": normalized variance",
            variance,
            SequenceErrors.normalizedVariance(f, 6).orElseThrow()));
    for (int s = 2; s <= 6; s++) {
      out.add(
          Row.constant(id + ", s = " + s + ": radius", radii[s - 2], ((Shapes.Sized) f).radius(s)));
    }
  }

  private static void cubeAndCone(ExperimentResult out, Workload work) {
    table(
        out,
        work,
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

  private static void onBall(ExperimentResult out, Workload work) {
    table(
        out,
        work,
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

  private static void table(ExperimentResult out, Workload work, Printed... blocks) {
    out.method(METHOD);
    List<Integrand> integrands =
        Stream.of(blocks).map(block -> Integrands.builtIn(block.id)).toList();
    List<List<SequenceErrors>> byDimension =
        Stream.of(2, 4, 6).map(s -> SequenceErrors.run(study(work), integrands, s, work)).toList();
    for (int k = 0; k < blocks.length; k++) {
      ErrorCurve random = byDimension.get(2).get(k).curve(RANDOM);
      out.add(Row.rate(blocks[k].id + ", random: rate", "0.50", random));
      out.add(
          Row.error(blocks[k].id + ", random: error", blocks[k].randomError, random, QUOTED_SIZE));
      for (int i = 0; i < byDimension.size(); i++) {
        row(out, byDimension.get(i).get(k), blocks[k].rowsFor246[i].split(" ", -1));
      }
    }
  }

  private static void row(ExperimentResult out, SequenceErrors errors, String[] printed) {
    String place = errors.integrand().id() + ", s = " + errors.dimension();
    int column = 0;
    for (Sequence sequence : Sequence.QUASI_RANDOM) {
      String name = place + ", " + sequence.label();
      ErrorCurve curve = errors.curve(sequence);
      out.add(sequence, Row.rate(name + ": rate", printed[column++], curve));
      out.add(sequence, Row.error(name + ": error", printed[column++], curve, QUOTED_SIZE));
    }
    out.show(errors.plot(place));
  }

  private static void sphere(ExperimentResult out, Workload work) {
    out.method(
        METHOD
            + " The paper gives no radii for the sphere; its rule for the other shapes is used.");
    for (int s = 2; s <= 6; s++) {
      SequenceErrors errors = SequenceErrors.run(study(work), "sphere", s, work);
      for (Sequence sequence : Sequence.QUASI_RANDOM) {
        String name = "s = " + s + ", " + sequence.label() + ": rate";
        out.add(sequence, Row.rate(name, s == 2 ? "0.78" : "0.6", errors.curve(sequence)));
      }
      PowerLaw law = errors.curve(HALTON).fit().orElseThrow();
      double ratio = Convergence.indicatorRate(s) / law.rate();
      double limit = 1 + law.rateMargin(Row.CONFIDENCE) / law.rate();
      out.add(
          Row.within("s = " + s + ": s/(2s − 1) over Halton's rate", "at most 1", ratio, 0, limit));
      if (s % 2 == 0) {
        out.show(errors.plot("sphere, s = " + s));
      }
    }
  }
}
