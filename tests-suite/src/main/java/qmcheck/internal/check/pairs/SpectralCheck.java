package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.Aspect;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.check.Declaration;
import qmcheck.internal.check.Need;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.projection.ProjectionScan;
import qmcheck.internal.projection.Ranking;
import qmcheck.internal.projection.Scorer;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Symptom;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/**
 * No pair of a lattice lies on fewer lines than a vector drawn at random would be likely to give.
 */
public final class SpectralCheck extends BuiltInCheck {
  private static final int MOST_DIMENSIONS = 4096;

  /** A searched vector should beat at least this share of random ones. */
  private static final double LEVEL = 0.05;

  /** A pair of a lattice has a short dual vector. */
  public record FewLines() implements Symptom {}

  /** A pair at one size, with the length below which its dual vector is too short. */
  private record Judged(int[] axes, long modulus, SpectralTest test, double shortest) {}

  public SpectralCheck() {
    super(
        Declaration.of(
                "pairs.spectral",
                "Spectral test of a lattice",
                Aspect.PROJECTIONS,
                "Each pair of dimensions of a lattice lies on parallel lines. They should be close together, since nothing between them is sampled.")
            .warns(
                "A pair's lines are further apart than those of nearly all random lattices with as many axes as its later one, at the sample's size or that of a shorter battery.")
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
    List<Judged> judged = new ArrayList<>(judge(context, pairs, vector));
    Judged widest = Collections.max(judged, Comparator.comparingDouble(one -> one.test.spacing()));
    for (int size : context.sets().ofShorterBatteries()) {
      if (size < vector.modulus() && vector.modulus() % size == 0) {
        long[] z =
            IntStream.range(0, pairs.dimension())
                .mapToLong(j -> vector.component(j) % size)
                .toArray();
        judged.addAll(judge(context, pairs, LatticeVector.of(size, z)));
      }
    }
    // The earliest poor pair leads, so that a run in more dimensions names the same one.
    Optional<Judged> poor =
        judged.stream()
            .filter(one -> one.test.spacing() * one.shortest > 1)
            .min(Comparator.comparingInt(one -> one.axes[1]));
    Judged shown = poor.orElse(widest);
    int[] worst = shown.axes;
    SpectralTest test = shown.test;
    Finding.Draft draft =
        poor.isEmpty()
            ? pass(vector, pairs)
            : warn(shown.modulus, picture(context.sample(), shown));
    return draft
        .measured(
            format("widest empty strip %s", test.spacing()),
            format("at most %s", 1 / shown.shortest))
        .witness(
            format(
                "The points of %s lie on the lines %d·x + %d·y = constant modulo 1, which are %s apart.",
                Text.dimensions(worst), test.h1(), test.h2(), test.spacing()));
  }

  /** Returns the worst pair that ends at each axis. */
  private static List<Judged> judge(
      CheckContext context, ProjectionScan pairs, LatticeVector vector) {
    List<Judged> judged = new ArrayList<>();
    for (List<Ranking.Entry> worst :
        pairs.rankByLastAxis("spectral test", 1, Scorer.spectral(vector))) {
      int[] axes = worst.get(0).axes();
      long among = Triangle.pairs(context.usage().sourceAxis(axes[1]) + 1);
      // A random pair has a dual vector shorter than L with probability about πL²/2N.
      double shortest = Math.max(1.5, Math.sqrt(2 * LEVEL * vector.modulus() / (Math.PI * among)));
      judged.add(
          new Judged(axes, vector.modulus(), SpectralTest.of(vector, axes[0], axes[1]), shortest));
    }
    return judged;
  }

  private static PairPicture picture(Sample sample, Judged pair) {
    int size = (int) Math.min(sample.size(), pair.modulus);
    int[] axes = pair.axes;
    return PairPicture.of(
        axes[0],
        axes[1],
        Arrays.copyOf(sample.axis(axes[0]), size),
        Arrays.copyOf(sample.axis(axes[1]), size));
  }

  private static Finding.Draft pass(LatticeVector vector, ProjectionScan pairs) {
    double ratio = P2.of(vector, 1.0 / vector.dimension(), pairs.runner()).ratioToRandom();
    return Finding.pass(
        format(
            "None of %s lies on unusually few lines at N = %,d. P₂ with weights 1/s is %s times that of random points.",
            count(pairs.count(), "pair"), vector.modulus(), ratio));
  }

  private static Finding.Draft warn(long modulus, PairPicture pair) {
    return Finding.warn(format("At N = %,d, %s lie on very few lines.", modulus, pair.name()))
        .symptomInProjection(pair.first(), pair.second())
        .symptom(new FewLines())
        .show(pair.scatter());
  }
}
