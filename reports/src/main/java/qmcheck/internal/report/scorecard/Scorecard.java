package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.body;
import static j2html.TagCreator.document;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.style;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Result;

/** The whole page: the verdict, then the sections that the kind of result calls for. */
public final class Scorecard {
  /** Should escaping ever fail, the browser still runs nothing and fetches nothing. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'";

  private Scorecard() {}

  public static String of(Result result) {
    List<Section> sections = new ArrayList<>(sections(result));
    sections.add(new Section("setup", "Setup", "", SetupView.of(result.setup())));
    DomContent contents =
        nav(each(sections, section -> each(section.link(), text(" "))))
            .attr("aria-label", "Sections");
    DomContent body =
        body(FirstScreen.of(result), contents, main(each(sections, Section::html)), closing())
            .withClass(result.kind().name().toLowerCase(Locale.ROOT));
    return document(html(metadata(result), body).withLang("en")) + "\n";
  }

  private static List<Section> sections(Result result) {
    return switch (result.kind()) {
      case RUN, GATE, INTEGRATE -> CheckSections.of(result);
      case COMPARE -> ComparisonSections.of(result);
      case REPRODUCE -> ExperimentSections.of(result);
    };
  }

  private static DomContent metadata(Result result) {
    ReportWording wording = ReportWording.of(result);
    String verdict = wording.verdict(result);
    return head(
        meta().withCharset("utf-8"),
        meta().attr("http-equiv", "Content-Security-Policy").withContent(POLICY),
        meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
        title(result.subject().name() + ": " + verdict + " · " + wording.document()),
        // Without an icon of its own, a page makes the browser ask the server for one.
        link().withRel("icon").withHref("data:,"),
        style(rawHtml(styleSheet())));
  }

  private static DomContent closing() {
    return footer(
        p(
            "Drawn by qmcheck from result.json, which holds every number on this page."
                + " Dimensions count from 1 and point indices from 0."));
  }

  private static String styleSheet() {
    try (InputStream css = Scorecard.class.getResourceAsStream("scorecard.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
