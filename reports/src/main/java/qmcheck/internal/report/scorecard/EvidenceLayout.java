package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h3;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import qmcheck.internal.report.plot.BarPlot;
import qmcheck.internal.report.plot.CurvePlot;
import qmcheck.internal.report.plot.HeatMapPlot;
import qmcheck.internal.report.plot.Plot;
import qmcheck.internal.report.plot.ScatterPlot;
import qmcheck.internal.report.plot.SpectrumPlot;
import qmcheck.internal.result.Evidence;

/** Lays out evidence in its given order: plots side by side, and tables at full width. */
final class EvidenceLayout {
  private EvidenceLayout() {}

  static DomContent of(List<Evidence> evidence) {
    List<DomContent> blocks = new ArrayList<>();
    for (List<Evidence> group : groups(evidence)) {
      if (group.get(0) instanceof Evidence.Table table) {
        blocks.add(TableView.of(table));
      } else {
        blocks.add(gallery(group.stream().map(e -> captioned(e, plot(e), each())).toList()));
      }
    }
    return each(blocks.stream());
  }

  /** Two or four plots look best in two columns, and other numbers in three. */
  static DomContent gallery(List<DomContent> figures) {
    int columns = figures.size() == 4 ? 2 : Math.min(3, figures.size());
    return div().with(figures).withClasses("gallery", "of" + columns);
  }

  /** Returns a plot between its title and the sentence on how to read it. */
  static DomContent captioned(Evidence evidence, Plot plot, DomContent afterCaption) {
    return figure(
        h3(InlineMarkup.of(evidence.title())),
        div(plot.html()),
        figcaption(InlineMarkup.of(evidence.caption() + " "), afterCaption));
  }

  static Plot plot(Evidence evidence) {
    if (evidence instanceof Evidence.Curves curves) {
      return CurvePlot.of(curves);
    }
    if (evidence instanceof Evidence.Scatter scatter) {
      return ScatterPlot.of(scatter);
    }
    if (evidence instanceof Evidence.HeatMap map) {
      return HeatMapPlot.of(map);
    }
    if (evidence instanceof Evidence.Spectrum spectrum) {
      return SpectrumPlot.of(spectrum);
    }
    return BarPlot.of((Evidence.Bars) evidence);
  }

  /** A table stands alone, and scatters that follow each other keep a row to themselves. */
  private static List<List<Evidence>> groups(List<Evidence> evidence) {
    List<List<Evidence>> groups = new ArrayList<>();
    boolean severalScatters =
        evidence.stream().filter(Evidence.Scatter.class::isInstance).count() > 1;
    for (int i = 0; i < evidence.size(); i++) {
      if (i == 0 || apart(evidence.get(i - 1), evidence.get(i), severalScatters)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(evidence.get(i));
    }
    return groups;
  }

  private static boolean apart(Evidence one, Evidence next, boolean severalScatters) {
    return one instanceof Evidence.Table
        || next instanceof Evidence.Table
        || (severalScatters && one instanceof Evidence.Scatter != next instanceof Evidence.Scatter);
  }
}
