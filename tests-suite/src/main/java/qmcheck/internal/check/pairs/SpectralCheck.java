package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import qmcheck.api.LatticeVector;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;

/**
 * No pair of a lattice lies on fewer lines than a vector drawn at random would be likely to give.
 */
public final class SpectralCheck extends BuiltInCheck {
  private static final int MOST_DIMENSIONS = 4096;

  /** A searched vector should beat at least this share of random ones. */
  private static final double LEVEL = 0.05;

  /** A pair of a lattice has a short dual vector. */
  public record FewLines() implements Symptom {}

  public SpectralCheck() {
    super(
        Declaration.of(
                "pairs.spectral",
                "Spectral test of a lattice",
                Aspect.PROJECTIONS,
                "Each pair of dimensions of a lattice lies on parallel lines. They should be close together, since nothing between them is sampled.")
            .warns("A pair's lines are further apart than those of nearly all random lattices.")
            .threshold(
                "Share of random lattices that are as poor",
                LEVEL,
                "A searched vector should beat them; the share follows from the density of dual vectors")
            .needs(Need.axes(2), Need.RECOGNITION)
            .reports(FewLines.class)
            .cannotSee("Points that are no lattice, and axes beyond the 4,096th.")
            .mend("Search the vector for this N and dimension, component by component."));
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    LatticeVector vector = context.structure().latticeVector().orElse(null);
    if (vector == null || context.recognition().unexplainedAxes().length > 0) {
      return Finding.notApplicable("The points were not recognised as a lattice.");
    }
    ProjectionScan pairs =
        ProjectionScan.pairs(Math.min(vector.dimension(), MOST_DIMENSIONS), context.runner());
    int[] worst = pairs.rank("spectral test", 1, Scorer.spectral(vector)).worst().axes();
    // A random pair has a dual vector shorter than L with probability about πL²/2N.
    double shortest =
        Math.max(1.5, Math.sqrt(2 * LEVEL * vector.modulus() / (Math.PI * pairs.count())));
    SpectralTest test = SpectralTest.with(vector, worst[1]).apply(worst[0]);
    Finding.Draft draft =
        test.spacing() * shortest <= 1
            ? pass(vector, pairs)
            : warn(vector, PairPicture.of(context.sample(), worst[0], worst[1]));
    return draft
        .measured(
            format("widest empty strip %s", test.spacing()), format("at most %s", 1 / shortest))
        .witness(
            format(
                "The points of %s lie on the lines %d·x + %d·y = constant modulo 1, which are %s apart.",
                Text.dimensions(worst), test.h1(), test.h2(), test.spacing()));
  }

  private static Finding.Draft pass(LatticeVector vector, ProjectionScan pairs) {
    double ratio = P2.of(vector, 1.0 / vector.dimension(), pairs.runner()).ratioToRandom();
    return Finding.pass(
        format(
            "None of %s lies on unusually few lines at N = %,d. P₂ with weights 1/s is %s times that of random points.",
            count(pairs.count(), "pair"), vector.modulus(), ratio));
  }

  private static Finding.Draft warn(LatticeVector vector, PairPicture pair) {
    return Finding.warn(
            format("At N = %,d, %s lie on very few lines.", vector.modulus(), pair.name()))
        .symptomInProjection(pair.first(), pair.second())
        .symptom(new FewLines())
        .show(pair.scatter());
  }
}
