package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.each;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import qmcheck.internal.report.plot.CurvePlot;
import qmcheck.internal.report.plot.SeriesStyle;
import qmcheck.internal.result.Evidence;
import qmcheck.internal.result.Evidence.Curves;
import qmcheck.internal.result.Evidence.Series;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Result;

/** Puts the members' curves of one check and one title on shared axes. */
final class Overlays {
  private Overlays() {}

  private record Key(String check, String title, Evidence.Axis x, Evidence.Axis y) {}

  static List<DomContent> of(List<Result> members) {
    Map<Key, Map<Integer, Curves>> overlays = new LinkedHashMap<>();
    for (int member = 0; member < members.size(); member++) {
      for (Finding finding : members.get(member).checks()) {
        for (Evidence evidence : finding.evidence()) {
          if (evidence instanceof Curves curves) {
            Key key = new Key(finding.id(), curves.title(), curves.x(), curves.y());
            overlays.computeIfAbsent(key, k -> new LinkedHashMap<>()).put(member, curves);
          }
        }
      }
    }
    return overlays.values().stream()
        .filter(byMember -> byMember.size() > 1)
        .map(byMember -> overlay(byMember, members))
        .toList();
  }

  private static DomContent overlay(Map<Integer, Curves> byMember, List<Result> members) {
    List<CurvePlot.Line> lines = new ArrayList<>();
    Map<String, Series> referenceLines = new LinkedHashMap<>();
    byMember.forEach(
        (member, curves) -> {
          lines.addAll(subjectLines(member, members.get(member).subject().name(), curves));
          curves.series().stream()
              .filter(series -> series.role() != Evidence.Role.SUBJECT)
              .forEach(series -> referenceLines.merge(series.name(), series, Overlays::longer));
        });
    lines.addAll(CurvePlot.referenceLines(List.copyOf(referenceLines.values()), members.size()));
    Curves first = byMember.values().iterator().next();
    return EvidenceLayout.captioned(first, CurvePlot.of(first, lines), each());
  }

  private static List<CurvePlot.Line> subjectLines(int member, String name, Curves curves) {
    List<Series> own = CurvePlot.withRole(curves.series(), Evidence.Role.SUBJECT);
    List<CurvePlot.Line> lines = new ArrayList<>();
    for (Series series : own) {
      String label = own.size() == 1 ? name : name + ": " + series.name();
      lines.add(new CurvePlot.Line(label, SeriesStyle.subject(member, lines.size()), series));
    }
    return lines;
  }

  /** A member with few points, such as a file, has only the start of a reference line. */
  private static Series longer(Series one, Series other) {
    return other.x().length > one.x().length ? other : one;
  }
}
