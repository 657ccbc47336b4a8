package qmcheck.internal.keyfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.keyfigure.FigureRuns.compare;
import static qmcheck.internal.keyfigure.FigureRuns.figure;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import qmcheck.internal.keyfigure.FigureSets.Measured;
import qmcheck.internal.measure.Estimate;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

/** The ranking and the advice, on made-up figures. */
class RecommendationTest {
  @Test
  void twoThatTieAloneShareAPlaceAndTheAdviceInAnyCompany() {
    Random random = new Random(1);
    int ties = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Result> members =
          IntStream.range(0, 6)
              .mapToObj(
                  i ->
                      member(
                          "g" + i, Math.exp(3 * random.nextDouble()), 1 + random.nextDouble() / 3))
              .toList();
      Result all = compare(members);
      String advice = all.advice().get(0);
      for (int i = 0; i < 6; i++) {
        for (int j = 0; j < i; j++) {
          if (ranks(compare(List.of(members.get(i), members.get(j)))).equals(List.of(1, 1))) {
            ties++;
            assertThat(ranks(all).get(i)).isEqualTo(ranks(all).get(j));
            assertThat(advice.contains("g" + i)).isEqualTo(advice.contains("g" + j));
          }
        }
      }
    }
    assertThat(ties).isBetween(100, 2000);
  }

  @Test
  void overlappingIntervalsTieAndOthersDoNot() {
    assertThat(ranks(compare(List.of(member("a", 1, 1.2), member("b", 1.4, 1.2)))))
        .containsExactly(1, 1);
    assertThat(ranks(compare(List.of(member("a", 1, 1.2), member("b", 1.5, 1.2)))))
        .containsExactly(2, 1);
  }

  @Test
  void aWarningIsToldAndBreaksNoTie() {
    Result warned = member("b", 1024, 4, 5, 1.2, Status.WARN);

    assertThat(compare(List.of(member("a", 5, 1.2), warned, member("c", 1, 1.2))).advice())
        .containsExactly("Prefer a or b for accurate integrals.", "Of these, b has a warning.");
  }

  @Test
  void nearSizesAreRankedBesideSobolAndWhoeverIsLeftOutIsNamed() {
    Result comparison =
        compare(
            List.of(
                member("usual", 1, 1.1),
                member("smaller", 600, 4, 1.5, 1.1, Status.PASS),
                member("huge", 65_536, 4, 9, 1.1, Status.PASS),
                member("wider", 1024, 5, 9, 1.1, Status.PASS)));

    assertThat(ranks(comparison)).containsExactly(2, 1, 0, 0);
    assertThat(comparison.advice())
        .containsExactly(
            "Prefer smaller for accurate integrals.",
            "This leaves out huge and wider, measured at an unlike size or dimension.");
  }

  private static List<Integer> ranks(Result comparison) {
    return figure(comparison, Figure.EQUIVALENT_POINTS).ranks();
  }

  private static Result member(String name, double overSobol, double margin) {
    return member(name, 1024, 4, overSobol, margin, Status.PASS);
  }

  /** Sobol' is taken to be worth N² random points. */
  private static Result member(
      String name, int size, int dimension, double overSobol, double margin, Status status) {
    double sobol = (double) size * size;
    double value = overSobol * sobol;
    Figure.Values values =
        new Figure.Values(
            new Measured(new Estimate(value, value / margin, value * margin), "16 seeds"),
            (double) size,
            Measured.exact(sobol));
    return FigureRuns.result(name, List.of(new Finding.Draft(status, "").finish("pairs", "", null)))
        .with(List.of(), List.of(Figure.EQUIVALENT_POINTS.of(size, dimension, values, null)));
  }
}
