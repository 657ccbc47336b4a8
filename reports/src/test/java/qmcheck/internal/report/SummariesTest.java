package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import qmcheck.internal.report.scorecard.Scorecard;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** The console summary, summary.md and junit.xml. */
class SummariesTest {
  private static final Result MIXED = Samples.mixed();

  @Test
  void totalsAgreeInEveryFormat() throws Exception {
    String totals = "8 checks: 1 ended in error, 1 failed, 1 warned, 2 skipped, 3 passed";
    assertThat(ConsoleSummary.of(MIXED, 100, false)).contains(totals);
    assertThat(MarkdownSummary.of(MIXED)).contains(totals);
    assertThat(Scorecard.of(MIXED)).contains(totals);
    assertJUnitCounts(MIXED, "8 1 1 2");
  }

  @Test
  void junitCountsWarningsAsFailuresOnlyOnRequest() throws Exception {
    Result strict = Samples.mixed(new Result.Setting("fail on", "warn"));
    assertJUnitCounts(strict, "8 2 1 2");
    assertThat(xpath(strict, "//testcase[@name='origin']/failure/@type")).isEqualTo("warn");
    assertThat(xpath(MIXED, "//testcase[@name='origin']/system-out")).startsWith("warn: Origin");
  }

  @Test
  void junitHasASuiteForEachMemberAndCarriesTheWitness() throws Exception {
    Result comparison = Samples.comparison(MIXED, Samples.passing());
    assertJUnitCounts(comparison, "10 1 1 2");
    assertThat(xpath(comparison, "//testsuite[@name='sound']/@tests")).isEqualTo("2");
    assertThat(xpath(comparison, "//testsuite[@name='mixed']//failure"))
        .contains("holds 0 points", "Poor initial values.", "--only pairs");
  }

  @Test
  void consolePutsTheWorstFirstAndTheVerdictLast() {
    assertThat(ConsoleSummary.of(MIXED, 80, false))
        .containsSubsequence(
            "Recognised as: a digital net",
            "ERROR    Block fill [fill]",
            "FAIL     All pairs [pairs]",
            "Cause:     Poor initial values.",
            "Remedy:    Use a newer table.",
            "WARN     Origin [origin]",
            "SKIPPED  2 checks, not tested",
            "seek, late: It cannot seek.",
            "Note: Only a sample.",
            "FAIL     The headline of mixed.")
        .doesNotContain("All inside.", "\033");
  }

  @Test
  void consoleWrapsAllButCommands() {
    String narrow = ConsoleSummary.of(MIXED, 40, false);
    assertThat(narrow.lines().filter(line -> line.length() > 40))
        .singleElement()
        .asString()
        .endsWith("qmcheck run mixed --only pairs");
    assertThat(narrow).isEqualToIgnoringWhitespace(ConsoleSummary.of(MIXED, 200, false));
  }

  @Test
  void colourChangesNothingElse() {
    String coloured = ConsoleSummary.of(MIXED, 60, true);
    assertThat(coloured).contains("\033[1;31mFAIL\033[0m");
    assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
        .isEqualTo(ConsoleSummary.of(MIXED, 60, false));
  }

  @Test
  void markdownComparesInAMatrix() {
    assertThat(MarkdownSummary.of(Samples.comparison(MIXED, Samples.passing())))
        .contains(
            "| Check | mixed | sound |",
            "| l2 | ✓ PASS | ✓ PASS |",
            "| pairs | ✕ FAIL | not run |");
  }

  @Test
  void aReproductionSpeaksOfThePaper() {
    Finding differs = Finding.warn("Slower.").measured("0.61", "0.72").finish("a", "Rod", null);
    Result result = Samples.result(Result.Kind.REPRODUCE, "papers", List.of(differs));
    assertThat(ConsoleSummary.of(result, 80, false))
        .contains("DIFFERS  Rod", "Ours:      0.61", "The paper: 0.72", "1 did not fully reproduce")
        .doesNotContain("Threshold");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
  void nothingDependsOnTheLocale(String tag) {
    List<String> expected = everyFormat();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(everyFormat()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  private static List<String> everyFormat() {
    Result result = ResultJson.read(ResultJson.write(MIXED));
    return List.of(
        ResultJson.write(result),
        Scorecard.of(result),
        JUnitXml.of(result),
        MarkdownSummary.of(result),
        ConsoleSummary.of(result, 80, false));
  }

  /** Expects the tests, failures, errors and skips, as declared and as counted in the elements. */
  private static void assertJUnitCounts(Result result, String counts) throws Exception {
    String declared = "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)";
    String counted =
        "concat(count(//testcase), ' ', count(//failure), ' ', count(//error), ' ',"
            + " count(//skipped))";
    assertThat(xpath(result, declared)).isEqualTo(counts);
    assertThat(xpath(result, counted)).isEqualTo(counts);
  }

  private static String xpath(Result result, String expression) throws XPathExpressionException {
    InputSource xml = new InputSource(new StringReader(JUnitXml.of(result)));
    return XPathFactory.newInstance().newXPath().evaluate(expression, xml);
  }
}
