package qmcheck.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qmcheck.internal.gate.GateInput.Table.BUILT_IN;
import static qmcheck.internal.gate.Tables.excess;
import static qmcheck.internal.gate.Tables.finding;
import static qmcheck.internal.gate.Tables.gate;
import static qmcheck.internal.gate.Tables.joeKuo;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.GeneratingMatrices;
import qmcheck.generators.InputException;
import qmcheck.internal.measure.net.PairTValues;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Verdict;

class GateTest {

  @Test
  void theBuiltInTablePassesEveryCheck() {
    Result result = gate(joeKuo(40), BUILT_IN);

    assertThat(result.checks()).extracting(Finding::status).containsOnly(Status.PASS);
    assertThat(result.checks())
        .extracting(Finding::id)
        .containsExactly(
            "gate.rows",
            "gate.excess",
            "gate.changed-rows",
            "gate.property-a",
            "gate.joe-kuo-criterion",
            "gate.t-distribution",
            "gate.twin-rows");
    assertThat(excess(result)).isZero();
    assertThat(result.notes()).isEmpty();
    Evidence.Bars bars =
        (Evidence.Bars) finding(result, GateCheck.T_DISTRIBUTION).evidence().get(0);
    assertThat(bars.series().get(0).values()).containsExactly(2, 110, 283, 233, 101, 40, 9, 2);
  }

  @ParameterizedTest
  @CsvSource({"40, 7", "100, 8", "1111, 11"})
  @Tag("slow")
  void initialValuesOfOneFail(int dimension, int expected) {
    Result result = gate(Tables.ones(dimension), BUILT_IN);

    assertThat(excess(result)).isEqualTo(expected);
    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource({"1, FAIL", "7, FAIL", "8, WARN", "2147483647, WARN"})
  void theMarginIsTheLeastExcessThatFails(int margin, Status status) {
    assertThat(finding(gate(Tables.ones(40), BUILT_IN, margin), GateCheck.EXCESS).status())
        .isEqualTo(status);
  }

  @Test
  void explainsThePapersBadPairAsThePaperDoes() {
    Result result =
        gate(Tables.of("2 " + Tables.PAPER_FIRST, "3 " + Tables.PAPER_SECOND), BUILT_IN);

    Finding pairs = finding(result, GateCheck.EXCESS);
    assertThat(pairs.status()).isEqualTo(Status.FAIL);
    assertThat(pairs.summary())
        .contains("N = 2^13 = 8,192, dimensions 2 and 3 (lines 102 and 103) have t = 8");
    assertThat(pairs.cause())
        .contains("The gaps stay until N = 2^14 = 16,384", "the next 8,192 fall only into them");
    assertThat(pairs.witness())
        .contains("holds none of the first 8,192 points and should hold 128");
    assertThat(pairs.figures()).containsEntry("gapsFilledAtM", 14L);
    assertThat(pairs.evidence().subList(0, 2)).hasOnlyElementsOfType(Evidence.Scatter.class);
  }

  @Test
  void explainsThePapersPairEvenBesideAWorseOne() {
    Result result =
        gate(joeKuo(40, "23 " + Tables.PAPER_FIRST, "28 " + Tables.PAPER_SECOND), BUILT_IN);

    assertThat(finding(result, GateCheck.EXCESS).witness())
        .containsPattern(
            "dimensions 23 and 28: t = 7 at N = 2\\^12.*the gaps stay until N = 2\\^14");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6 4 1 1 1 4 3   | m_3 = 4 is even         | SKIPPED
          6 4 1 1 1 9 3   | must be less than 2^3   | SKIPPED
          6 4 1 1 1 3     | has 3 initial values    | SKIPPED
          6 4 1 1 1 3 3 5 | has 5 initial values    | SKIPPED
          6 4 9 1 1 3 3   | a = 9 must be less than | SKIPPED
          6 4 2 1 1 3 3   | is reducible            |
          6 3 1 1 1 3     | repeated from dimension 4 |
          """)
  void anInvalidRowFailsWithItsLineAndRule(String row, String rule, Status pairs) {
    Result result = gate(joeKuo(10, row), BUILT_IN, 20);

    assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(finding(result, GateCheck.ROWS).summary()).contains("line 106, dimension 6", rule);
    assertThat(finding(result, GateCheck.EXCESS).status() == Status.SKIPPED)
        .isEqualTo(pairs != null);
  }

  @Test
  void aFaultyPolynomialIsOfferedOneThatIsFree() {
    Result result = gate(joeKuo(10, "6 4 2 1 1 3 3"), BUILT_IN);

    assertThat(finding(result, GateCheck.ROWS).remedy()).contains("x^4 + x + 1 (s = 4, a = 1)");
  }

  @Test
  void anIrreduciblePolynomialThatIsNotPrimitiveOnlyWarns() {
    GateInput table = joeKuo(10, "6 4 7 1 1 3 3");

    Result result = gate(table, table);

    assertThat(result.verdict()).isEqualTo(Verdict.WARN);
    assertThat(finding(result, GateCheck.ROWS).summary()).contains("line 106", "not primitive");
  }

  @Test
  void changedRowsAreNamedAndLeaveTheVerdictToTheExcess() {
    Result result =
        gate(joeKuo(35), joeKuo(35, "7 4 4 1 1 1 1", "8 5 2 1 1 1 1 1", "20 7 1 1 1 1 1 1 1 1"));

    assertThat(finding(result, GateCheck.CHANGED_ROWS).figures())
        .containsEntry("changed", 3L)
        .containsEntry("lacking", 0L);
    assertThat(finding(result, GateCheck.CHANGED_ROWS).status()).isEqualTo(Status.PASS);
    assertThat(result.notes()).anyMatch(note -> note.contains("dimensions 7–8, 20"));
  }

  @Test
  void anotherTableThatIsShorterIsToldWhereItEnds() {
    Result result = gate(joeKuo(30), Tables.ones(35));

    assertThat(finding(result, GateCheck.CHANGED_ROWS).figures()).containsEntry("lacking", 5L);
    assertThat(finding(result, GateCheck.CHANGED_ROWS).status()).isEqualTo(Status.PASS);
    assertThat(result.notes()).anyMatch(note -> note.contains("ends at dimension 30"));
  }

  @Test
  void dimensionsThatTheBaselineLacksMeetTheBuiltInTable() {
    assertThat(gate(joeKuo(300), joeKuo(50)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(gate(joeKuo(300), joeKuo(1)).verdict()).isEqualTo(Verdict.PASS);
    assertThat(gate(Tables.ones(100), Tables.ones(10)).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void anExtensionIsNotBlamedForTheBaselinesOwnPairs() {
    String[] paper = {"23 " + Tables.PAPER_FIRST, "28 " + Tables.PAPER_SECOND};

    assertThat(excess(gate(joeKuo(36, paper), BUILT_IN))).isEqualTo(4);
    assertThat(excess(gate(joeKuo(36, paper), joeKuo(35, paper)))).isZero();
  }

  @Test
  void mendingAnInvalidBaselineIsJudged() {
    Result result = gate(joeKuo(10), joeKuo(10, "6 4 1 1 1 2 19"));

    assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    assertThat(result.notes()).anyMatch(note -> note.contains("baseline is itself invalid"));
  }

  @Test
  void aNetWithFewColumnsIsJudgedAsFarAsItGoes() {
    Result result = gate(net(Tables.ones(40), 11), BUILT_IN);

    assertThat(finding(result, GateCheck.EXCESS).figures()).containsEntry("maxM", 11L);
    assertThat(finding(result, GateCheck.ROWS).status()).isEqualTo(Status.SKIPPED);
    assertThat(result.notes()).anyMatch(note -> note.contains("m = 12 to 24 was not judged"));
  }

  @Test
  void aNetForOneSizeIsToldWhyItsFirstPointsFail() {
    long[][] hammersley = {{1, 2, 4, 8, 16, 32}, {32, 16, 8, 4, 2, 1}};
    GateInput net =
        new GateInput.Net("net", "", GeneratingMatrices.of(2, 6, hammersley), 64, List.of());

    assertThat(finding(gate(net, BUILT_IN), GateCheck.EXCESS).cause())
        .contains("Dimension 1 is uneven even by itself");
  }

  @Test
  void sizesThatTheBaselineLacksMeetTheBuiltInTable() {
    Result result = gate(Tables.ones(40), net(joeKuo(40), 6));

    assertThat(excess(result)).isEqualTo(7);
    assertThat(result.notes()).anyMatch(note -> note.contains("first 2^6 points of the baseline"));
  }

  @Test
  void saysWhereTheBaselineIsTooPoorForAnyRowToFail() {
    assertThat(gate(net(joeKuo(200), 8), BUILT_IN).notes())
        .anyMatch(note -> note.contains("no valid row there can have an excess of 3"));
  }

  @Test
  @Tag("slow")
  void dimensionsPastTheBuiltInTableMeetItsLastWorst() {
    long[][] columns = new long[21_202][];
    Arrays.setAll(columns, axis -> BUILT_IN.columns(Math.min(axis, 21_200), 2));
    columns[21_201] = new long[2];
    GateInput longer =
        new GateInput.Net("net", "", GeneratingMatrices.binary(columns), 64, List.of());

    Result result = gate(longer, BUILT_IN);

    assertThat(finding(result, GateCheck.EXCESS).figures())
        .containsEntry("excess", 1L)
        .containsEntry("secondDimension", 21_202L);
    assertThat(result.notes()).anyMatch(note -> note.contains("past dimension 21,201"));
  }

  @Test
  void theCriterionFollowsItsFormula() {
    GateInput table = Tables.random(20, 5);
    PairTValues pairs = PairTValues.of(table.matrices(), 31);
    double greatest = 0;
    for (int m = 1; m <= 31; m++) {
      for (int d = 1; d < 20; d++) {
        for (int j = 0; j < d; j++) {
          double weighted = pairs.t(j, d, m) * Math.pow(0.9999, j);
          greatest = Math.max(greatest, Math.pow(weighted, 6) / (m - weighted + 1));
        }
      }
    }

    assertThat(finding(gate(table, BUILT_IN), GateCheck.JOE_KUO_CRITERION).figures())
        .containsEntry("criterion", Math.round(greatest));
  }

  @Test
  void twoDimensionsAreEnoughAndOneIsNot() {
    assertThat(gate(joeKuo(2), BUILT_IN).verdict()).isEqualTo(Verdict.PASS);
    assertThatThrownBy(() -> gate(joeKuo(1), BUILT_IN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 2");
  }

  private static GateInput net(GateInput table, int columns) {
    GeneratingMatrices matrices = table.matrices(table.dimension(), columns);
    return new GateInput.Net("net", "", matrices, 64, List.of());
  }
}
