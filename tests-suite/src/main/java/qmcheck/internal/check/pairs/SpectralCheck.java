package qmcheck.internal.check.pairs;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import qmcheck.api.LatticeVector;
import qmcheck.internal.check.Check;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.measure.Triangle;
import qmcheck.internal.measure.lattice.P2;
import qmcheck.internal.measure.lattice.SpectralTest;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;

/**
 * No pair of a lattice lies on fewer lines than a vector drawn at random would be likely to give.
 */
public final class SpectralCheck implements Check {
  private static final int MOST_DIMENSIONS = 4096;

  /** A searched vector should beat at least this share of random ones. */
  private static final double LEVEL = 0.05;

  private record Pair(int first, int second, SpectralTest test) {}

  @Override
  public String id() {
    return "pairs.spectral";
  }

  @Override
  public String title() {
    return "Spectral test of a lattice";
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    context.requireDimension(2);
    context.sample(Recognizer.FEWEST_POINTS);
    if (!(context.recognition().structure() instanceof Structure.Lattice lattice)
        || context.recognition().unexplainedAxes().length > 0) {
      return Finding.skipped("The points were not recognised as a lattice.");
    }
    LatticeVector vector = lattice.vector();
    int width = Math.min(vector.dimension(), MOST_DIMENSIONS);
    List<Pair> worstOfEach =
        context.runner().map("spectral test", width - 1, j -> worst(vector, j + 1));
    Pair worst =
        worstOfEach.stream()
            .min(Comparator.comparingDouble(pair -> pair.test().merit()))
            .orElseThrow();
    // A random pair has a dual vector shorter than L with probability about πL²/2N.
    double shortest =
        Math.max(1.5, Math.sqrt(2 * LEVEL * vector.modulus() / (Math.PI * Triangle.pairs(width))));
    PairPicture picture = PairPicture.of(context.sample(), worst.first(), worst.second());
    String lines =
        format(
            "The points of %s lie on the lines %d·x + %d·y = constant modulo 1, which are %s apart.",
            picture.name(), worst.test().h1(), worst.test().h2(), worst.test().spacing());
    Finding.Draft draft =
        worst.test().spacing() * shortest <= 1
            ? Finding.pass(
                format(
                    "None of %s lies on unusually few lines at N = %,d. P₂ with weights 1/s is %s times that of random points.",
                    count(Triangle.pairs(width), "pair"),
                    vector.modulus(),
                    P2.of(vector, 1.0 / vector.dimension(), context.runner()).ratioToRandom()))
            : Finding.warn(
                    format(
                        "At N = %,d, %s lie on very few lines.", vector.modulus(), picture.name()))
                .cause(
                    "The two components of the generating vector are in a small ratio modulo N.",
                    "Search the vector for this N and dimension, component by component.")
                .show(picture.scatter());
    return draft
        .measured(
            format("widest empty strip %s", worst.test().spacing()),
            format("at most %s", 1 / shortest))
        .witness(lines);
  }

  private static Pair worst(LatticeVector vector, int second) {
    IntFunction<SpectralTest> test = SpectralTest.with(vector, second);
    return IntStream.range(0, second)
        .mapToObj(first -> new Pair(first, second, test.apply(first)))
        .min(Comparator.comparingDouble(pair -> pair.test().merit()))
        .orElseThrow();
  }
}
