package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** Opens reports in headless Chromium. The expressions are the functions of page-probes.js. */
@Tag("slow")
class ScorecardBrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  private static Browser browser;
  @TempDir Path folder;

  /** Started here and not before all, so that without a browser each test shows as skipped. */
  @BeforeEach
  void startBrowser() throws IOException {
    if (browser == null) {
      browser = Browser.start();
    }
    browser.emulate(DESKTOP, 800, "screen", "light");
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRealReportIsQuietWholeAndFitsAPhone(RealReport report) throws IOException {
    open(report.result(), "");
    assertThat(browser.number("box('.headline').bottom")).isLessThan(400);
    assertThat(browser.list("brokenLinks()")).isEmpty();
    assertThat(browser.number("all('svg.plot').length")).isPositive();
    assertFitsAPhone();
    assertThat(browser.list("illegibleLabels()")).isEmpty();
    assertThat(browser.consoleMessages()).isEmpty();
    assertThat(browser.furtherRequests()).isEmpty();
  }

  @Test
  void awkwardNamesRunNothingAndDoNotWidenThePage() throws IOException {
    Result run = Samples.saying(String.join(" ", ForeignTextTest.AWKWARD) + "W".repeat(200));
    for (Result result : List.of(run, Samples.comparison(run, run))) {
      open(result, "");
      assertFitsAPhone();
      assertThat(browser.list("all('script, img')")).isEmpty();
      assertThat(browser.consoleMessages()).isEmpty();
      assertThat(browser.furtherRequests()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void allTextHasTheContrastThatWcagAsks(String scheme) throws IOException {
    browser.emulate(DESKTOP, 800, "screen", scheme);
    open(Samples.mixed(), "");
    assertThat(browser.list("textWithContrastUnder(4.5)")).isEmpty();
    assertThat(browser.number("luminance(background(document.body))"))
        .isCloseTo(scheme.equals("dark") ? 0 : 1, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {DESKTOP, PHONE})
  void aBadgeHoldsItsWordsAndNoOptionIsBroken(int width) throws IOException {
    Finding accepted =
        Finding.warn("Try --fail-on or `run --axes`. ".repeat(20))
            .finish("a", "A", null)
            .asAccepted();
    browser.emulate(width, 800, "screen", "light");
    open(
        Samples.result(
            Result.Kind.RUN,
            "accepted",
            List.of(Finding.pass("Fine.").finish("b", "B", null), accepted)),
        "");
    assertThat(browser.list("all('.badge').map(b => b.scrollWidth - b.clientWidth)"))
        .containsOnly(0L);
    assertThat(browser.list("all('.says .option').map(o => o.getClientRects().length)"))
        .hasSize(40)
        .containsOnly(1L);
  }

  @Test
  void foldedChecksArePrinted() throws IOException {
    open(Samples.mixed(), "");
    assertThat(browser.evaluate("one('#check-range table').checkVisibility()")).isEqualTo(false);
    browser.emulate(720, 1000, "print", "dark");
    assertThat(browser.evaluate("one('#check-range table').checkVisibility()")).isEqualTo(true);
    assertThat(browser.number("luminance(background(document.body))")).isGreaterThan(0.99);
  }

  @Test
  void aCellOfTheMatrixUnfoldsItsEvidence() throws IOException {
    open(Samples.comparison(Samples.mixed(), Samples.passing()), Browser.JENKINS_POLICY);
    browser.driver.findElement(By.cssSelector("#matrix summary")).click();
    browser.driver.findElement(By.cssSelector("#matrix a[href='#generator2-l2']")).click();
    assertThat(browser.evaluate("one('#generator2-l2 svg').checkVisibility()")).isEqualTo(true);
    assertThat(browser.number("box('#generator2-l2').top")).isBetween(-1.0, 800.0);
  }

  /** Under Jenkins's policy, so this also shows that the plots need no CSS. */
  @Test
  void pointsBoxesAndCellsAreDrawnWhereTheyBelong() throws IOException {
    double[] x = {0.25, 0.75};
    double[] y = {0.75, 0.5};
    Evidence.Box box = new Evidence.Box(0.25, 0.5, 0.5, 0.75, "witness");
    double[][] cells = {{-1}, {0, -1}, {1, 2, -1}, {2, 2, 0, -1}};
    open(
        Samples.showing(
            new Evidence.Scatter("scatter", "", "x", "y", x, y, box),
            new Evidence.HeatMap("heat", "", "t", 4, 1, cells)),
        Browser.JENKINS_POLICY);
    assertThat(browser.evaluate("getComputedStyle(document.body).maxWidth")).isEqualTo("none");

    assertThat(browser.evaluate("hasDot('0.25', '0.75') && hasDot('0.75', '0.5')")).isEqualTo(true);
    assertThat(browser.evaluate("hasDot('0.75', '0.25') || hasDot('0.5', '0.5')")).isEqualTo(false);
    assertThat(browser.list("witnessByTicks()")).containsExactly("0.25", "0.5", "0.5", "0.75");
    assertThat(browser.list("heatByLegend(4)")).containsExactly("....", "0...", "12..", "220.");
  }

  private void assertFitsAPhone() {
    browser.emulate(PHONE, 740, "screen", "light");
    assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(PHONE);
    browser.evaluate("all('details').forEach(details => details.open = true)");
    assertThat(browser.number("document.documentElement.scrollWidth")).isEqualTo(PHONE);
  }

  private void open(Result result, String policy) throws IOException {
    browser.open(ReportFolder.prepare(folder).write(result), policy);
  }
}
