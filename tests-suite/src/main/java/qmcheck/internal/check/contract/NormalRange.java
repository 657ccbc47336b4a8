package qmcheck.internal.check.contract;

import java.util.Arrays;
import java.util.Optional;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Text;
import qmcheck.internal.source.Sample;

/** Refutes the statement that the coordinates are standard normal, where they are uniform. */
final class NormalRange {
  /** Normal values lie in [0, 1] with probability 0.34, and so many of them with 1e-15. */
  private static final int FEWEST_VALUES = 32;

  /** Φ(1), with room for the rounding of values that were printed with two decimals. */
  private static final double IMAGE_OF_ONE = 0.85;

  private NormalRange() {}

  static Optional<Finding.Draft> refutation(CheckContext context) {
    Sample sample = context.firstDraw().sample();
    long values = (long) sample.size() * sample.dimension();
    if (!context.usage().normal()
        || values < FEWEST_VALUES
        || !Arrays.stream(sample.axes())
            .flatMapToDouble(Arrays::stream)
            .allMatch(u -> u >= 0.5 && u <= IMAGE_OF_ONE)) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.fail(
                "The coordinates are not standard normal, as --normal says: they all lie in [0, 1].")
            .measured(Text.format("0 of %,d coordinates are negative", values), "about half")
            .cause(
                "These are points of the unit cube.",
                "Leave out --normal, or apply Φ⁻¹ in the generator.")
            .spoils(context.allAxes()));
  }
}
