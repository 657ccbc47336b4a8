package qmcheck.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.generators.InputException;
import qmcheck.integration.Convergence;
import qmcheck.internal.experiment.ErrorCurve;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;

class ReproductionTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integration.table-1", "integration.tables-2-4", "discrepancies.wozniakowski",
            "discrepancies.figures-1-2",
        "discrepancies.figures-3-4", "discrepancies.figures-12-14", "discrepancies.figures-16-17",
            "heat.figure-2"
      })
  void agreesWithThePaper(String id) {
    Finding finding = run(id);
    assertThat(finding.status()).as(finding.summary()).isEqualTo(Status.PASS);
    assertThat(finding.command()).isEqualTo("qmcheck reproduce --only " + id);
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
  void tableThreeDiffersOnlyWhereTheDirectionNumbersDo() {
    assertThat(differing(run("integration.table-3")))
        .contains("cone, s = 4, Sobol': error")
        .allMatch(row -> row.contains("Sobol'"));
  }

  @Test
  void timingsAreShownAndNotJudged() {
    Finding finding = run("discrepancies.table-1");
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

  private static List<String> differing(Finding finding) {
    return ((Evidence.Table) finding.evidence().get(0))
        .rows().stream().filter(row -> row.get(4).equals("no")).map(row -> row.get(0)).toList();
  }
}
