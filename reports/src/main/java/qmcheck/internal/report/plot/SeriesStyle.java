package qmcheck.internal.report.plot;

import java.util.List;

/**
 * How a series is drawn. The colours are Okabe and Ito's, for colour-blind readers, and none has to
 * carry the meaning alone: subjects differ in their markers, and reference lines in their dashes.
 */
public record SeriesStyle(int colour, double width, String dashes, String marker) {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#666666");
  private static final int GREY = COLOURS.size() - 1;

  /** Circle, square, triangle, diamond and inverted triangle, each from the point that it marks. */
  private static final List<String> MARKERS =
      List.of(
          "m-2.4 0a2.4 2.4 0 1 0 4.8 0a2.4 2.4 0 1 0-4.8 0",
          "m-2.2-2.2h4.4v4.4h-4.4z",
          "m0-3.4l3.1 5.4h-6.2z",
          "m0-3.2l3.2 3.2-3.2 3.2-3.2-3.2z",
          "m0 3.4l3.1-5.4h-6.2z");

  private static final List<String> SUBJECT_DASHES = List.of("none", "6 2", "2 2", "8 2 2 2");
  private static final List<String> REFERENCE_DASHES = List.of("5 3", "9 3", "3 2", "7 2 2 2");
  private static final List<String> THEORY_DASHES = List.of("1.5 2.5", "9 3 1.5 3", "none", "4 5");

  /** Returns the style for one of a subject's lines. Six colours by five markers tell 30 apart. */
  public static SeriesStyle subject(int subject, int line) {
    return new SeriesStyle(
        subject % GREY, 1.9, cycle(SUBJECT_DASHES, line), cycle(MARKERS, subject));
  }

  /** Returns the style for a measured reference, in a colour that the subjects have left free. */
  public static SeriesStyle reference(int index, int subjects) {
    return new SeriesStyle(
        Math.min(subjects + index, GREY), 1.5, cycle(REFERENCE_DASHES, index), "");
  }

  /** Returns the style for a formula. */
  public static SeriesStyle theory(int index) {
    return new SeriesStyle(GREY, 1.3, cycle(THEORY_DASHES, index), "");
  }

  /** Returns a group whose current colour is this style's. */
  Svg colourGroup() {
    return Svg.group().withClass("c" + colour).attr("color", COLOURS.get(colour));
  }

  Svg line(CharSequence path) {
    return Svg.stroke(path, width)
        .attr("stroke-linejoin", "round")
        .attr("stroke-dasharray", dashes);
  }

  boolean hasMarker() {
    return !marker.isEmpty();
  }

  /** Returns the path of a marker there. */
  String marker(double x, double y) {
    return "M" + Svg.point(x, y) + (hasMarker() ? marker : MARKERS.get(0));
  }

  Svg swatch() {
    return Svg.swatch(
        colourGroup().with(line("M-15 0H15")).condWith(hasMarker(), Svg.shape(marker(0, 0))));
  }

  private static String cycle(List<String> choices, int index) {
    return choices.get(index % choices.size());
  }
}
