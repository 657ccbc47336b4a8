package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import qmcheck.internal.battery.Comparison;
import qmcheck.internal.report.scorecard.Scorecard;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Text;

/** The key figures, the advice and the folding, in each format. */
class KeyFigureReportsTest {
  private static final Result EVEN = run("even", 0.001, null);
  private static final Result CLOSE =
      run("close", 0.0011, new KeyFigure.Interval(0.00095, 0.00127, "8 seeds"));
  private static final Result POOR = run("poor", 0.02, null);

  @Test
  void aRunShowsItsFiguresAndAdviceInEveryFormat() {
    Document page = Jsoup.parse(Scorecard.of(CLOSE));

    for (String text :
        List.of(
            page.selectFirst("header").text(),
            ConsoleSummary.of(CLOSE, 100, false),
            MarkdownSummary.of(CLOSE))) {
      assertThat(text).contains("0.0011", "±16%", "0.002", "0.03", "Unevenness", "Use it.");
    }
    assertThat(ResultJson.read(ResultJson.write(CLOSE)).keyFigures()).isEqualTo(CLOSE.keyFigures());
  }

  @Test
  void checksThatDoNotApplyAreFoldedAndThoseThatCouldNotRunAreNot() {
    Document page = Jsoup.parse(Scorecard.of(EVEN));
    String markdown = MarkdownSummary.of(EVEN);

    assertThat(page.selectFirst("header").text())
        .contains("Too few points.", "1 skipped, 1 passed, 1 not applicable")
        .doesNotContain("lattice");
    assertThat(page.select("details.fold:not([open]) #check-lattice")).hasSize(1);
    assertThat(ConsoleSummary.of(EVEN, 100, false))
        .contains("Too few points.", "1 check does not apply")
        .doesNotContain("lattice");
    assertThat(markdown)
        .containsSubsequence(
            "Too few points.", "<details>", "1 check does not apply", "Not a lattice.");
  }

  @Test
  void aComparisonMarksTheBestAndItsTiesAndFoldsWhatAllPass() {
    Result comparison = Comparison.of(List.of(POOR, EVEN, CLOSE), "");
    Document page = Jsoup.parse(Scorecard.of(comparison));

    assertThat(page.selectFirst(".headline").text())
        .isEqualTo("Prefer even or close for an even cover of the cube.");
    assertThat(page.select("#key-figures td small").eachText())
        .containsExactly("3rd", "★ tied best", "★ tied best");
    assertThat(page.select("#matrix details tbody th").eachText())
        .containsExactly("Range", "Lattice");
    assertThat(page.select("#matrix > .matrix tbody th").eachText())
        .containsExactly("Verdict", "Pairs");
    assertThat(MarkdownSummary.of(comparison)).contains("| 0.02 (3rd) | **0.001 (tied best)** |");
    assertThat(ConsoleSummary.of(comparison, 100, false))
        .containsPattern("0.02 +0.001 \\* +0.0011 ±16% \\*");
  }

  @Test
  void everyFormatGivesTheRangeOfAMeanAndSaysWhoIsNotRanked() {
    Result comparison =
        Comparison.of(List.of(gain("usual", 1024), gain("near", 987), gain("far", 65_536)), "");

    for (String text :
        List.of(
            Jsoup.parse(Scorecard.of(comparison)).selectFirst("#key-figures").text(),
            ConsoleSummary.of(comparison, 400, false),
            MarkdownSummary.of(comparison))) {
      assertThat(text)
          .containsSubsequence("not ranked", "Measured otherwise", "987 points", "65,536 points")
          .contains("2.3 to 15,000");
    }
    assertThat(Jsoup.parse(Scorecard.of(gain("one", 64))).text()).contains("2.3 to 15,000");
    assertThat(ResultJson.read(ResultJson.write(comparison)).members().get(0).keyFigures())
        .isEqualTo(comparison.members().get(0).keyFigures());
  }

  @Test
  void theConsoleSplitsATableThatIsTooWide() {
    String text = ConsoleSummary.of(Comparison.of(List.of(POOR, EVEN, CLOSE), ""), 40, false);

    assertThat(text.lines())
        .allMatch(line -> line.length() <= 40)
        .filteredOn(line -> line.startsWith("Key figure"))
        .hasSize(2);
  }

  @Test
  void ranksThatDoNotFitTheMembersAreRefused() {
    String json =
        ResultJson.write(Comparison.of(List.of(POOR, EVEN), ""))
            .replace("\"ranks\": [2,1]", "\"ranks\": [2]");

    assertThatThrownBy(() -> ResultJson.read(json))
        .hasMessageContaining("one rank for each member");
  }

  @Test
  void aSpectrumHasItsFirstFrequencyAcrossAndItsSecondUpwards() {
    double[][] power = {{1, 1, 1}, {1, 1, 1}, {1, 1, 0}};
    Result shown = Samples.showing(new Evidence.Spectrum("spectrum", "", "x", "y", power));

    assertThat(Jsoup.parse(Scorecard.of(shown)).select("path[color=#000000]").eachAttr("d"))
        .containsExactly("M2 0h1");
  }

  private static Result gain(String name, int points) {
    KeyFigure figure =
        new KeyFigure(
            "gain-kinked",
            "Gain",
            "Gain",
            Text.count(points, "point"),
            "gain",
            KeyFigure.Better.HIGHER,
            68,
            null,
            1.0,
            60.0,
            null,
            null,
            List.of(),
            new KeyFigure.Size(points, 2),
            new KeyFigure.Range(2.3, 15_000),
            null);
    return run(name, 1, null).with(List.of(), List.of(figure));
  }

  private static Result run(String name, double value, KeyFigure.Interval interval) {
    KeyFigure figure =
        new KeyFigure(
            "weighted-discrepancy",
            "Weighted discrepancy",
            "Unevenness",
            "64 points",
            "",
            KeyFigure.Better.LOWER,
            value,
            interval,
            0.03,
            0.002,
            null,
            "fine",
            List.of(),
            null,
            null,
            null);
    List<Finding> checks =
        List.of(
            Finding.pass("All inside.").finish("range", "Range", null),
            Finding.skipped("Too few points.").finish("pairs", "Pairs", null),
            Finding.notApplicable("Not a lattice.").finish("lattice", "Lattice", null));
    return Samples.result(Result.Kind.RUN, name, checks).with(List.of("Use it."), List.of(figure));
  }
}
