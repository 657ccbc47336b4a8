package qmcheck.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Points written with a random nesting, indentation and separator.
 *
 * @param delimitsPoints whether the notation shows where each point ends
 */
record NestedText(String text, boolean delimitsPoints) {
  private static final List<String> BRACKETS = List.of("[]", "{}", "()");
  private static final List<String> SEPARATORS = List.of(" ", ",", ", ", "\t", "   ");
  private static final List<String> FRAMES =
      List.of(
          "%s",
          "%s",
          "%s\n",
          "x = %s;\n",
          "array(%s, dtype=float64)",
          "{\"n\": 7, \"points\": %s}",
          "[%s]");

  /** Returns 2 to 40 points in 1 to 9 dimensions, which often start at the origin. */
  static double[][] points(Random random) {
    int dimension = 1 + random.nextInt(random.nextBoolean() ? 3 : 9);
    double[][] points = new double[2 + random.nextInt(random.nextBoolean() ? 3 : 39)][];
    Arrays.setAll(
        points,
        i -> random.doubles(dimension).map(x -> Math.pow(x, 1 + random.nextInt(9))).toArray());
    if (random.nextInt(3) == 0) {
      points[0] = new double[dimension];
    }
    return points;
  }

  static NestedText of(double[][] points, Random random) {
    String separator = pick(SEPARATORS, random);
    String inner = pick(BRACKETS, random);
    String outer = pick(BRACKETS, random);
    String indent = "\n" + pick(List.of("", " ", "    ", "\t"), random);
    String betweenRows = separator + (random.nextBoolean() ? indent : "");
    boolean shortZero = random.nextBoolean();
    List<List<String>> rows =
        Arrays.stream(points)
            .map(
                point ->
                    Arrays.stream(point).mapToObj(x -> x == 0 && shortZero ? "0" : "" + x).toList())
            .toList();
    int wrap = pick(List.of(1, 2, 3, 99, 99), random);
    String padding = wrap == 1 && random.nextBoolean() ? indent : "";
    String delimited =
        rows.stream()
            .map(row -> enclose(inner, padding, wrapped(row, separator, indent, wrap)))
            .collect(joining(betweenRows));
    String frame = pick(FRAMES, random);
    String edge = random.nextBoolean() ? indent : "";
    return switch (random.nextInt(8)) {
      case 0 -> new NestedText(delimited, true);
      case 1 ->
          new NestedText(
              (frame.startsWith("[") ? "%s" : frame)
                  .formatted(enclose("[]", edge, join(rows, separator, ";" + edge))),
              true);
      case 2 ->
          new NestedText(join(rows, pick(List.of(separator, ";", "|"), random), indent), false);
      case 3 -> new NestedText(enclose(outer, "", join(rows, separator, separator)), false);
      default -> new NestedText(frame.formatted(enclose(outer, edge, delimited)), true);
    };
  }

  private static String join(List<List<String>> rows, String inRow, String betweenRows) {
    return rows.stream().map(row -> String.join(inRow, row)).collect(joining(betweenRows));
  }

  private static String wrapped(List<String> values, String separator, String indent, int perLine) {
    return IntStream.range(0, values.size())
        .mapToObj(i -> (i == 0 ? "" : separator + (i % perLine == 0 ? indent : "")) + values.get(i))
        .collect(joining());
  }

  private static String enclose(String brackets, String padding, String text) {
    return brackets.charAt(0) + padding + text + padding + brackets.charAt(1);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
