package qmcheck.internal.estimation;

import static qmcheck.internal.result.Text.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/** Says which inputs matter, and whether they come first, where QMC points are most even. */
final class InputOrder {
  /** The inputs that matter are the fewest whose total indices make up this share of the sum. */
  private static final double SHARE = 0.9;

  /** A new order is advised if it surely brings this share of the sum to the front. */
  private static final double WORTH_MOVING = 0.1;

  /** So many inputs are named. In so many dimensions, sequences are even at the usual sizes. */
  private static final int FEW = 8;

  private InputOrder() {}

  /** Returns a sentence, unless there is only one input or none has an effect. */
  static Optional<String> sentence(InputEffects effects, double meanDimension) {
    int dimension = effects.dimension();
    int[] ranked = effects.ranked();
    double total = IntStream.range(0, dimension).mapToDouble(effects::effect).sum();
    if (dimension == 1 || meanDimension == 0) {
      return Optional.empty();
    }
    int count = 0;
    for (double sum = 0; sum < SHARE * total; count++) {
      sum += effects.effect(ranked[count]);
    }
    int[] leading = Arrays.copyOf(ranked, count);
    String where =
        format(
            "it takes %s to make up %d%% of their effect (the mean dimension is %s)",
            count == dimension
                ? (count == 2 ? "both" : format("all %,d", count))
                : format("%,d of the %,d", count, dimension),
            Math.round(100 * SHARE),
            meanDimension);
    if (surelyGained(effects, leading) > WORTH_MOVING * total) {
      return Optional.of(
          format(
              "Reorder the inputs, with %s first, where QMC points are most even: %s.",
              named(leading), where));
    }
    return Optional.of(
        count <= FEW
            ? format("The inputs can stay in their order, and %s.", where)
            : format(
                "The inputs can stay in their order, but %s; a change of variables that gathers it"
                    + " in the first few, such as a Brownian bridge for a path, may gain much more.",
                where));
  }

  /** Returns the least effect that the first places gain if the leading inputs take them. */
  private static double surelyGained(InputEffects effects, int[] leading) {
    double gained = 0;
    double doubt = 0;
    boolean[] leads = new boolean[effects.dimension()];
    Arrays.stream(leading).forEach(input -> leads[input] = true);
    for (int input = 0; input < leads.length; input++) {
      if (leads[input] != (input < leading.length)) {
        gained += leads[input] ? effects.effect(input) : -effects.effect(input);
        // Added plainly, since the leading inputs were picked partly for their errors.
        doubt += effects.doubt(input);
      }
    }
    return gained - doubt;
  }

  private static String named(int[] inputs) {
    List<String> numbers =
        Arrays.stream(inputs).limit(FEW).mapToObj(input -> Integer.toString(input + 1)).toList();
    return inputs.length > FEW
        ? "those with the greatest total indices (" + String.join(", ", numbers) + ", …)"
        : (inputs.length == 1 ? "input " : "inputs ") + Text.list(numbers, "and");
  }
}
