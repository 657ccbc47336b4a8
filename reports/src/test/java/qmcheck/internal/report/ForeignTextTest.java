package qmcheck.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import qmcheck.internal.result.Result;

/** Whatever a plugin or a file says stays text, as each format's own parser sees it. */
class ForeignTextTest {
  static final List<String> AWKWARD =
      List.of(
          "</title></style></svg><script>alert(1)</script><img src=x onerror=alert(1)>",
          "\" onmouseover=\"alert(1)\" ' &amp; ]]> <!-- <?xml",
          "# a | b \\| *c* _d_ `e` ``` [f](g) ![h](i) <b>j</b> ~~k~~ \\",
          "1. see https://example.org, www.example.org or me@example.org",
          "- line\n\n## forged heading\n```\n| a |\r\n===",
          "\033[2J\033]0;title\007 \u009b31m \0 \r \b \u202Eevil\u2066 \ud800 \uFFFF",
          "../../outside/index.html");

  private static final String UNSAFE = "[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFF&&[^\\n]]";
  private static final List<Extension> GITHUB =
      List.of(TablesExtension.create(), AutolinkExtension.create());

  @TempDir Path folder;

  @Test
  void controlCharactersAreSpeltOutAndLanguagesKept() {
    assertThat(TerminalText.safe("a\033[31m\u202Eb\r\nc\td\re"))
        .isEqualTo("a\\u001B[31m\\u202Eb\nc d\\u000De");
    assertThat(TerminalText.line("Соболь′\n準乱数 🎲")).isEqualTo("Соболь′ 準乱数 🎲");
  }

  @ParameterizedTest
  @FieldSource("AWKWARD")
  @Tag("slow")
  void inEveryFormat(String text) throws Exception {
    Result run = Samples.saying(text);
    Result plainRun = Samples.saying("a plain name");
    assertSameStructure(run, plainRun, text);
    assertSameStructure(Samples.comparison(run, run), Samples.comparison(plainRun, plainRun), text);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .hasSize(8)
          .containsOnly("index.html", "result.json", "junit.xml", "summary.md");
    }
  }

  @Property(tries = 500, seed = "1")
  void markdownShowsJustTheString(@ForAll("markup") String text) {
    Document page = rendered(Markdown.text(text));
    assertThat(page.select("body *:not(p)")).isEmpty();
    assertThat(page.body().wholeText().replace("\u2060", "").strip()).isEqualTo(text.strip());
  }

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.strings().withChars("\\`*_{}[]<>()#+-=.!|&;~:/@$ aw1").ofMaxLength(12);
  }

  private void assertSameStructure(Result awkward, Result plain, String text) throws Exception {
    Path got = write(awkward, "awkward");
    Path expected = write(plain, "plain");

    Document html = Jsoup.parse(got.resolve("index.html"));
    html.select("sup, code:has(.mark), .mark").unwrap();
    assertThat(structure(html)).isEqualTo(structure(Jsoup.parse(expected.resolve("index.html"))));
    assertThat(html.selectFirst("figure h3").wholeText()).isEqualTo(TerminalText.safe(text));

    Document markdown = markdown(got);
    assertThat(structure(markdown)).isEqualTo(structure(markdown(expected)));
    assertThat(markdown.wholeText().replace("\u2060", "")).contains(TerminalText.line(text));

    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var suite = xml.parse(got.resolve("junit.xml").toFile()).getElementsByTagName("testsuite");
    assertThat(suite.item(0).getAttributes().getNamedItem("name").getNodeValue())
        .isEqualTo(TerminalText.line(text));

    assertThat(ConsoleSummary.of(awkward, 80, false)).doesNotContainPattern(UNSAFE);
    for (String name : List.of("index.html", "result.json", "junit.xml", "summary.md")) {
      assertThat(Files.readString(got.resolve(name))).doesNotContainPattern(UNSAFE);
    }
  }

  private Path write(Result result, String name) {
    return ReportFolder.prepare(folder.resolve(name)).write(result).getParent();
  }

  private static Document markdown(Path report) throws IOException {
    return rendered(Files.readString(report.resolve("summary.md")));
  }

  private static Document rendered(String markdown) {
    var parsed = Parser.builder().extensions(GITHUB).build().parse(markdown);
    Document page = Jsoup.parse(HtmlRenderer.builder().extensions(GITHUB).build().render(parsed));
    page.select("code:matches(^@+$)").unwrap();
    return page;
  }

  /** Returns the elements and their attributes' names, bar those that set long text smaller. */
  private static List<String> structure(Document page) {
    return page.getAllElements().stream().map(ForeignTextTest::outline).toList();
  }

  private static String outline(Element element) {
    return element.tagName()
        + element.attributes().asList().stream()
            .map(attribute -> attribute.getKey())
            .filter(name -> !name.equals("font-size") && !name.equals("class"))
            .toList();
  }
}
