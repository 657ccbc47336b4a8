package qmcheck.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.generators.InputException;
import qmcheck.integration.Convergence;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

class ReproductionTest {

  /**
   * Every experiment, with the divisor of its scale and the rows that must agree with the paper. A
   * row's tolerance follows from its own sampling error, so it holds at any scale. Left out are the
   * paper's misprints, and the rows whose claim needs the paper's sizes or its number of runs.
   */
  private static final String AGREEMENT =
      """
      integration.table-1         | 4 | .*
      integration.figures-1-2     | 4 | .*
      integration.figures-3-4     | 8 | Chance.*|Analog, 0/1: .*|Smooth, .*: rate
      integration.figure-5        | 8 | Random: rate
      integration.figure-6        | 8 | .*: rate
      integration.tables-2-4      | 1 | .*
      integration.table-3         | 4 | .*(Halton|Faure|random).*
      integration.sphere          | 8 | .*
      integration.table-5         | 8 | .*(s = 2, .*|random): rate
      keister.integrals           | 1 | s = (25|60|80|100)
      keister.table-2             | 8 | Generalized Faure: points for 0.01
      keister.figure-3            | 32 | .*
      modified.table-1            | 1 | Standard.*|Bridge, coordinate [^2]
      modified.figure-1           | 8 | .*
      modified.figures-2-3        | 8 | Random: .*|Smoothed rejection: .*
      heat.figure-2               | 16 | .*: rate
      heat.figures-3-6            | 8 | Normalized variance|.*: rate|.*unsorted.*
      heat.figure-7               | 8 | .*: rate|.*unsorted.*
      discrepancies.wozniakowski  | 8 | .*
      discrepancies.figures-1-2   | 4 | .*
      discrepancies.figures-3-4   | 4 | .*
      discrepancies.figures-5-8   | 8 | s = (3|4|16): T .*|s = 3: cusps.*
      discrepancies.figure-9      | 8 | .*
      discrepancies.figures-10-11 | 8 | .*: rate
      discrepancies.figures-12-14 | 1 | .*
      discrepancies.figure-15     | 1 | Dimensions.*|The bad pair.*
      discrepancies.figures-16-17 | 1 | .*
      """;

  private static final String TIMINGS = "discrepancies.table-1";

  @ParameterizedTest
  @MethodSource("agreement")
  @Tag("slow")
  void agreesWithThePaper(String id, int divisor, String rows) {
    Finding finding = run(id, divisor);

    assertThat(rows(finding))
        .filteredOn(row -> row.get(0).matches(rows))
        .isNotEmpty()
        .allMatch(row -> row.get(4).equals("yes"));
    assertThat(finding.command()).isEqualTo("qmcheck reproduce --only " + id);
  }

  static Stream<Object[]> agreement() {
    return AGREEMENT.lines().map(line -> line.split(" +\\| "));
  }

  @Test
  void everyExperimentIsTested() {
    assertThat(Stream.concat(agreement().map(row -> row[0]), Stream.of(TIMINGS)))
        .containsExactlyInAnyOrderElementsOf(Reproduction.ids());
  }

  @ParameterizedTest
  @CsvSource({
    "modified.table-1, 'Bridge, coordinate 2', misprint",
    "keister.integrals, s = 9, last two printed digits",
    "discrepancies.figure-15, x⁷ + x⁵ + x⁴ + x² + x + 1, misprinted"
  })
  void findsTheKnownMisprintAndNothingElse(String id, String row, String reason) {
    Finding finding = run(id);
    assertThat(finding.status()).isEqualTo(Status.WARN);
    assertThat(differing(finding)).containsExactly(row);
    assertThat(finding.cause()).contains(reason);
  }

  @Test
  void theBoltzmannSeriesIsBelowItsIntegral() {
    assertThat(rows(run("integration.figure-5", 32)).get(0))
        .containsSubsequence("2.44235", "2.44424", "no");
  }

  @Test
  void timingsAreShownAndNotJudged() {
    Finding finding = run(TIMINGS, 16);
    assertThat(finding.status()).isEqualTo(Status.SKIPPED);
    assertThat(((Evidence.Table) finding.evidence().get(0)).rows()).hasSize(16);
  }

  @Test
  void aRowAllowsPrintedDigitsAndSamplingErrorOnly() {
    assertThat(Row.constant("", "0.670", 0.6704).agrees()).isTrue();
    assertThat(Row.constant("", "0.670", 0.6706).agrees()).isFalse();
    ErrorCurve exact = curve(0);
    assertThat(Row.rate("", "0.8", exact).agrees()).isTrue();
    assertThat(Row.rate("", "0.80", exact).agrees()).isFalse();
    assertThat(Row.rate("", "0.80", curve(0.1)).agrees()).isTrue();
    assertThat(Row.error("", "0.0050", exact, 1000).agrees()).isTrue();
    assertThat(Row.error("", "0.0052", exact, 1000).agrees()).isFalse();
    assertThat(Row.below("", curve(0.1), curve(0.1)).agrees()).isFalse();
    assertThat(Row.notAbove("", curve(0.1), curve(0.1)).agrees()).isTrue();
  }

  @Test
  void anUnknownNameListsTheChoices() {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> Reproduction.of(List.of("heat.figure")))
        .withMessageContaining("heat.figure-2");
    assertThat(Reproduction.ids()).doesNotHaveDuplicates();
  }

  /** Returns the errors N^−0.767, each off by the given share in turn up and down. */
  private static ErrorCurve curve(double scatter) {
    return new ErrorCurve(
        "",
        new Convergence(
            IntStream.range(4, 13)
                .mapToObj(
                    m ->
                        new Convergence.Level(
                            1 << m,
                            Math.pow(1 << m, -0.767) * (1 + (m % 2 == 0 ? scatter : -scatter))))
                .toList()));
  }

  private static Finding run(String id) {
    Result result =
        Reproduction.of(List.of(id)).run("qmcheck reproduce", List.of(), ParallelRunner.allCores());
    assertThat(result.checks()).hasSize(1);
    return result.checks().get(0);
  }

  private static Finding run(String id, int divisor) {
    return Reproduction.EXPERIMENTS
        .get(Reproduction.ids().indexOf(id))
        .run("qmcheck reproduce", ParallelRunner.allCores(), divisor);
  }

  private static List<List<String>> rows(Finding finding) {
    return ((Evidence.Table) finding.evidence().get(0)).rows();
  }

  private static List<String> differing(Finding finding) {
    return rows(finding).stream()
        .filter(row -> row.get(4).equals("no"))
        .map(row -> row.get(0))
        .toList();
  }
}
