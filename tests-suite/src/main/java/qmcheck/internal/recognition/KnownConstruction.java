package qmcheck.internal.recognition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.Generators;
import qmcheck.internal.sobol.JoeKuo;

/**
 * Which known construction a net's matrices come from.
 *
 * @param scrambled whether each matrix was multiplied from the left by a lower triangular one
 * @param differences for Sobol', the axes that are not those of the Joe–Kuo D6 table
 */
public record KnownConstruction(
    Family family, boolean grayCode, boolean scrambled, List<TableDifference> differences) {

  /** A construction that qmcheck can tell by its matrices. */
  public enum Family {
    SOBOL,
    FAURE,
    NIEDERREITER,
    UNKNOWN
  }

  /**
   * Joe and Kuo's D5 and D7 tables leave D6 at dimensions 12 and 15, so a longer run of equal rows
   * comes from D6 itself.
   */
  private static final int MOST_SHARED_ROWS = 15;

  private static final KnownConstruction UNKNOWN =
      new KnownConstruction(Family.UNKNOWN, false, false, List.of());

  static KnownConstruction of(GeneratingMatrices matrices, int digits, IntPredicate fitted) {
    int[] axes =
        IntStream.range(0, Math.min(matrices.dimension(), JoeKuo.DIMENSIONS))
            .filter(fitted)
            .toArray();
    int size = Math.min(matrices.columns(), digits);
    return Stream.of(false, true)
        .map(gray -> inOrder(matrices, axes, size, gray))
        .flatMap(Optional::stream)
        .min(Comparator.comparingInt(construction -> construction.differences().size()))
        .orElse(UNKNOWN);
  }

  /** Returns whether the matrices are those of Joe–Kuo D6, scrambled or not. */
  public boolean isStandardSobol() {
    return family == Family.SOBOL && differences.isEmpty();
  }

  /** Returns whether this is the Joe–Kuo table with a mistake in it, rather than another table. */
  public boolean flawedCopy(int dimension) {
    long ofAnotherTable = differences.stream().filter(TableDifference::couldBeByDesign).count();
    return !differences.isEmpty()
        && (differences.size() <= Math.max(1, dimension / 8)
            || differences.get(0).dimension() > MOST_SHARED_ROWS
            || 2 * ofAnotherTable < differences.size());
  }

  private static Optional<KnownConstruction> inOrder(
      GeneratingMatrices matrices, int[] axes, int size, boolean gray) {
    List<TriangularForm> forms =
        Arrays.stream(axes)
            .mapToObj(axis -> TriangularForm.of(matrices, axis, size, gray))
            .toList();
    boolean scrambled = 2 * forms.stream().filter(TriangularForm::scrambled).count() > forms.size();
    if (matrices.base() != 2) {
      boolean faure =
          IntStream.range(0, axes.length).allMatch(i -> forms.get(i).isPascalPower(axes[i]));
      return faure
          ? Optional.of(new KnownConstruction(Family.FAURE, gray, scrambled, List.of()))
          : Optional.empty();
    }
    List<TableDifference> differences =
        IntStream.range(0, axes.length)
            .mapToObj(i -> TableDifference.of(axes[i] + 1, forms.get(i).binaryColumns()))
            .flatMap(Optional::stream)
            .toList();
    if (!differences.isEmpty() && isNiederreiter(forms, axes, size)) {
      return Optional.of(new KnownConstruction(Family.NIEDERREITER, gray, false, List.of()));
    }
    long foreign =
        differences.stream().filter(d -> d.kind() == TableDifference.Kind.FOREIGN).count();
    return 2 * foreign < axes.length
        ? Optional.of(new KnownConstruction(Family.SOBOL, gray, scrambled, differences))
        : Optional.empty();
  }

  private static boolean isNiederreiter(List<TriangularForm> forms, int[] axes, int size) {
    int compared = Math.min(axes.length, 32);
    GeneratingMatrices known =
        Generators.builtIn("niederreiter")
            .generatingMatrices(axes[compared - 1] + 1, 0)
            .orElseThrow();
    return IntStream.range(0, compared)
        .allMatch(
            i ->
                Arrays.deepEquals(
                    forms.get(i).entries(),
                    TriangularForm.of(known, axes[i], size, false).entries()));
  }
}
