package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.iff;
import static j2html.TagCreator.p;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import j2html.tags.specialized.TrTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import qmcheck.internal.report.wording.ComparisonMatrix;
import qmcheck.internal.report.wording.ReportWording;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;
import qmcheck.internal.result.Status;
import qmcheck.internal.result.Text;

/** The body of a comparison: the matrix, the overlaid curves, and each member's evidence. */
final class ComparisonSections {
  private final Result comparison;
  private final List<Result> members;

  private ComparisonSections(Result comparison) {
    this.comparison = comparison;
    this.members = comparison.members();
  }

  static List<Section> of(Result comparison) {
    return new ComparisonSections(comparison).sections();
  }

  /** Returns a line for each member, for the first screen. */
  static List<DomContent> verdictRows(Result comparison) {
    ComparisonSections view = new ComparisonSections(comparison);
    return view.columns()
        .mapToObj(
            i -> FirstScreen.row(view.verdict(i), view.link(i), view.members.get(i).headline()))
        .toList();
  }

  private List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section("matrix", "Check by check", "A cell leads to its evidence.", matrix()));
    List<DomContent> overlays = Overlays.of(members);
    if (!overlays.isEmpty()) {
      String lead = "A generator has the same colour and marker in every plot.";
      sections.add(new Section("plots", "Curves", lead, EvidenceLayout.gallery(overlays)));
    }
    columns().forEach(column -> sections.add(member(column)));
    return sections;
  }

  /** Returns the key figures side by side. */
  static DomContent ranking(Result comparison) {
    ComparisonSections view = new ComparisonSections(comparison);
    return KeyFigureView.ranking(comparison, view.head("Key figure"), view.verdicts());
  }

  private DomContent matrix() {
    List<ComparisonMatrix.Row> all = ComparisonMatrix.of(comparison);
    List<ComparisonMatrix.Row> eventful = all.stream().filter(row -> !row.uneventful()).toList();
    List<ComparisonMatrix.Row> folded =
        all.stream().filter(ComparisonMatrix.Row::uneventful).toList();
    return each(
        table("Checks by generators", each(verdicts(), each(eventful, this::row))),
        iff(
            !folded.isEmpty(),
            FindingView.fold(
                ComparisonMatrix.folded(folded.size()),
                table("Checks that all pass", each(folded, this::row)))));
  }

  private DomContent table(String name, DomContent rows) {
    return div(TableView.scrolling(name, head("Check"), rows)).withClass("matrix");
  }

  private TrTag head(String corner) {
    return tr(th(corner).attr("scope", "col"))
        .with(columns().mapToObj(column -> th(link(column)).attr("scope", "col")).toList());
  }

  private DomContent verdicts() {
    return tr(th("Verdict").attr("scope", "row"))
        .withClass("overall")
        .with(columns().mapToObj(column -> td(verdict(column))).toList());
  }

  private DomContent row(ComparisonMatrix.Row row) {
    return tr(th(InlineMarkup.of(row.title())).attr("scope", "row"))
        .with(columns().mapToObj(column -> cell(row.cells().get(column), view(column))).toList());
  }

  private static DomContent cell(Optional<Finding> cell, FindingView view) {
    return cell.map(f -> td(view.link(f, view.badge(f)).withTitle(f.summary())))
        .orElseGet(() -> td("not run"));
  }

  private Section member(int column) {
    Result member = members.get(column);
    List<Finding> applying =
        ReportWording.worstFirst(member).stream().filter(f -> !f.notApplicable()).toList();
    List<Finding> passed = ReportWording.withStatus(member, Status.PASS);
    DomContent content =
        each(
            FirstScreen.recognition(member.subject()),
            p(verdict(column), InlineMarkup.of(" " + member.headline())),
            p(ReportWording.of(member).totals(member.checks())).withClass("lead"),
            FirstScreen.advice(member),
            FirstScreen.notes(member),
            view(column)
                .cards(applying.stream().filter(f -> f.status() != Status.PASS).toList(), false),
            iff(
                !passed.isEmpty(),
                FindingView.fold(
                    Text.count(passed.size(), "check") + " passed",
                    view(column).cards(passed, false))),
            view(column).notApplicable(ReportWording.notApplicable(member)),
            SetupView.of(member.setup()));
    return new Section(
        anchor(column), member.subject().name(), member.subject().description(), content);
  }

  private DomContent link(int column) {
    return a(members.get(column).subject().name()).withHref("#" + anchor(column));
  }

  private DomContent verdict(int column) {
    return view(column).badge(members.get(column).verdict().status());
  }

  private FindingView view(int column) {
    return new FindingView(ReportWording.of(members.get(column)), anchor(column));
  }

  private IntStream columns() {
    return IntStream.range(0, members.size());
  }

  private static String anchor(int column) {
    return "generator" + (column + 1);
  }
}
