package qmcheck.internal.check.structure;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import qmcheck.internal.check.BuiltInCheck;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.projection.PairPicture;
import qmcheck.internal.recognition.Recognizer;
import qmcheck.internal.recognition.Structure;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.Sample;

/** No two bases of a Halton sequence have a common factor. */
public final class CoprimeBasesCheck extends BuiltInCheck {
  public CoprimeBasesCheck() {
    super("structure.bases", "Halton bases", Status.FAIL);
  }

  @Override
  public Finding.Draft run(CheckContext context) {
    Sample sample = context.sample(Recognizer.FEWEST_POINTS);
    if (!(context.recognition().structure() instanceof Structure.Halton halton)) {
      return Finding.skipped("The points are not a Halton sequence or a Hammersley set.");
    }
    // Stratification at one level alone can be luck, so only a base with several levels is certain.
    int certain =
        halton.digits() == Structure.DigitMap.NESTED
            ? (int) Math.sqrt(Math.min(512.0, sample.size() / 8.0))
            : Integer.MAX_VALUE;
    int[] bases = Arrays.stream(halton.bases()).map(base -> base <= certain ? base : 0).toArray();
    for (int second = 1; second < bases.length; second++) {
      for (int first = 0; first < second && bases[second] > 0; first++) {
        if (bases[first] > 0 && ArithmeticUtils.gcd(bases[first], bases[second]) > 1) {
          return commonFactor(bases[first], bases[second], PairPicture.of(sample, first, second));
        }
      }
    }
    return Finding.pass("No two bases have a common factor.");
  }

  private static Finding.Draft commonFactor(int a, int b, PairPicture picture) {
    int factor = ArithmeticUtils.gcd(a, b);
    return Finding.fail(
            format(
                "The Halton bases %d and %d of %s have the common factor %d.",
                a, b, picture.name(), factor))
        .witness(picture.witness())
        .cause(
            format(
                "Both axes take their first digit from the index modulo %d, so parts of the square never get a point. The list of primes has a wrong or repeated entry.",
                factor),
            "Give every dimension a prime of its own.")
        .show(picture.scatter());
  }
}
