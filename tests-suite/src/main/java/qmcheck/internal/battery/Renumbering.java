package qmcheck.internal.battery;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.KeyFigure;
import qmcheck.internal.result.Result;

/** Rewrites the result of a run on some of a source's axes, so that they have their own numbers. */
record Renumbering(AxisNumbers numbers) {
  /** The headings of columns whose cells are bare numbers of axes. */
  private static final Pattern AXIS_COLUMN =
      Pattern.compile("(?i)dimensions?|ax[ie]s|(worst )?(pair|triple|projection)");

  Result of(Result run) {
    Result.Subject subject = run.subject();
    return new Result(
        run.kind(),
        run.verdict(),
        text(run.headline()),
        new Result.Subject(subject.name(), subject.description(), optional(subject.recognisedAs())),
        run.setup(),
        texts(run.notes()),
        texts(run.advice()),
        run.keyFigures().stream().map(this::figure).toList(),
        run.checks().stream().map(this::finding).toList(),
        run.members());
  }

  private Finding finding(Finding f) {
    return new Finding(
        f.id(),
        f.title(),
        f.status(),
        f.applies(),
        f.accepted(),
        text(f.summary()),
        optional(f.measured()),
        optional(f.threshold()),
        optional(f.witness()),
        optional(f.cause()),
        f.causeId(),
        optional(f.remedy()),
        f.symptomOf(),
        f.command(),
        f.figures(),
        f.evidence().stream().map(this::evidence).toList());
  }

  private KeyFigure figure(KeyFigure f) {
    return new KeyFigure(
        f.id(),
        f.title(),
        f.meaning(),
        text(f.scope()),
        f.unit(),
        f.better(),
        f.value(),
        f.interval(),
        f.random(),
        f.sobol(),
        optional(f.detail()),
        f.standing(),
        f.ranks(),
        f.size(),
        f.range(),
        f.sobolInterval());
  }

  private Evidence evidence(Evidence shown) {
    String title = text(shown.title());
    String caption = text(shown.caption());
    if (shown instanceof Evidence.Curves curves) {
      return new Evidence.Curves(
          title,
          caption,
          axis(curves.x()),
          axis(curves.y()),
          curves.series().stream()
              .map(
                  s ->
                      new Evidence.Series(
                          text(s.name()), s.role(), s.x(), s.y(), s.low(), s.high()))
              .toList());
    }
    if (shown instanceof Evidence.Scatter s) {
      return new Evidence.Scatter(
          title, caption, text(s.xLabel()), text(s.yLabel()), s.x(), s.y(), s.box());
    }
    if (shown instanceof Evidence.HeatMap map) {
      return new Evidence.HeatMap(
          title,
          caption,
          map.valueLabel(),
          map.dimensions(),
          map.dimensionsPerCell(),
          map.cells(),
          numbers.first(map.dimensions()));
    }
    if (shown instanceof Evidence.Spectrum s) {
      return new Evidence.Spectrum(title, caption, text(s.xLabel()), text(s.yLabel()), s.power());
    }
    if (shown instanceof Evidence.Bars bars) {
      return new Evidence.Bars(
          title,
          caption,
          text(bars.xLabel()),
          axis(bars.y()),
          texts(bars.categories()),
          bars.series());
    }
    Evidence.Table table = (Evidence.Table) shown;
    return new Evidence.Table(
        title,
        caption,
        texts(table.columns()),
        table.rows().stream().map(row -> cells(table.columns(), row)).toList());
  }

  private List<String> cells(List<String> columns, List<String> row) {
    return IntStream.range(0, row.size())
        .mapToObj(
            i ->
                AXIS_COLUMN.matcher(columns.get(i)).matches() && row.get(i).matches("[\\d, ]+")
                    ? numbers.inList(row.get(i))
                    : text(row.get(i)))
        .toList();
  }

  private Evidence.Axis axis(Evidence.Axis axis) {
    return new Evidence.Axis(text(axis.label()), axis.scale());
  }

  private List<String> texts(List<String> texts) {
    return texts.stream().map(numbers::in).toList();
  }

  private @Nullable String optional(@Nullable String text) {
    return text == null ? null : numbers.in(text);
  }

  private String text(String text) {
    return numbers.in(text);
  }
}
