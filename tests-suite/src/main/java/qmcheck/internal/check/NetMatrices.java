package qmcheck.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import qmcheck.api.GeneratingMatrices;
import qmcheck.internal.recognition.Structure;

/**
 * The matrices of a recognised net: those that the generator exposes, if the points bear them out
 * and they reach further, and otherwise those recovered from the points.
 *
 * @param reliableM the greatest m for which they give true t-values
 */
public record NetMatrices(GeneratingMatrices matrices, int reliableM) {

  public static NetMatrices of(CheckContext context, Structure.Net net) {
    NetMatrices recovered =
        new NetMatrices(net.matrices(), Math.min(net.matrices().columns(), net.digits()));
    return context
        .guarded()
        .generatingMatrices(context.dimension(), context.seed())
        .filter(
            exposed ->
                exposed.columns() > recovered.reliableM
                    && firstDisagreement(exposed, net).isEmpty())
        .map(exposed -> new NetMatrices(exposed, exposed.columns()))
        .orElse(recovered);
  }

  /**
   * Returns the least m at which the exposed matrices give another set of b^m points than the
   * recovered ones. The sets agree if each recovered column lies in the span of the exposed columns
   * up to it, with a part of the last.
   */
  public static OptionalInt firstDisagreement(GeneratingMatrices exposed, Structure.Net net) {
    GeneratingMatrices recovered = net.matrices();
    if (exposed.base() != recovered.base() || exposed.dimension() < recovered.dimension()) {
      return OptionalInt.of(1);
    }
    // The last digit that a rounded value reveals may have been rounded.
    int rows = Math.max(1, net.digits() - 2);
    Span ofExposed = new Span(recovered.base());
    Span ofRecovered = new Span(recovered.base());
    for (int k = 0; k < Math.min(Math.min(exposed.columns(), recovered.columns()), rows); k++) {
      boolean grows = ofExposed.add(stacked(exposed, recovered.dimension(), rows, k));
      int[] column = stacked(recovered, recovered.dimension(), rows, k);
      if (ofExposed.add(column.clone()) || ofRecovered.add(column) != grows) {
        return OptionalInt.of(k + 1);
      }
    }
    return OptionalInt.empty();
  }

  private static int[] stacked(GeneratingMatrices matrices, int dimension, int rows, int column) {
    int[] digits = new int[dimension * rows];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = matrices.entry(i / rows, i % rows, column);
    }
    return digits;
  }

  /** A subspace over the integers modulo a prime, in echelon form. */
  private static final class Span {
    private final int base;
    private final List<int[]> basis = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();

    Span(int base) {
      this.base = base;
    }

    /** Takes the vector, and returns whether it was outside the span. */
    boolean add(int[] vector) {
      for (int b = 0; b < basis.size(); b++) {
        int[] known = basis.get(b);
        long mine = vector[pivots.get(b)];
        long theirs = known[pivots.get(b)];
        for (int i = 0; mine != 0 && i < vector.length; i++) {
          vector[i] = Math.floorMod(vector[i] * theirs - known[i] * mine, base);
        }
      }
      for (int i = 0; i < vector.length; i++) {
        if (vector[i] != 0) {
          pivots.add(i);
          return basis.add(vector);
        }
      }
      return false;
    }
  }
}
