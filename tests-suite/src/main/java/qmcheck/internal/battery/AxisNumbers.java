package qmcheck.internal.battery;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import qmcheck.internal.result.Text;

/** Gives the judged axes, which the checks count from 1, their own numbers in a sentence. */
final class AxisNumbers {
  /** A whole number, which does not go on as 1,024 or 1.5 do. */
  private static final String NUMBER = "\\d{1,9}(?!\\d|[.,]\\d)";

  /** A table's row has the table's number, whichever axis it is found in. */
  private static final String FORMS =
      String.join(
          "|",
          "(?<row>has the row of dimension \\d+)",
          "\\b(?<word>[Dd])imensions (?<from>" + NUMBER + ") to (?<to>" + NUMBER + ")",
          "\\b(?<list>[Dd]imension "
              + NUMBER
              + "|[Dd]imensions (?:\\d+, )*\\d+ and "
              + NUMBER
              + "|dimensions \\(\\d[\\d, …]*\\)|pair \\(\\d+, \\d+\\)|x_\\d+)",
          "\\b(?<first>first [\\d,]+) (?=dimensions|axes)");

  private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

  private final List<Integer> axes;
  private final Pattern forms;

  /** The quotations are left as they are, wherever they stand. */
  AxisNumbers(List<Integer> axes, Collection<String> quotations) {
    this.axes = axes;
    Pattern own = Pattern.compile(FORMS);
    String quoted =
        quotations.stream()
            .filter(text -> own.matcher(text).find())
            .sorted(Comparator.comparingInt(text -> -text.length()))
            .map(text -> Pattern.quote(text) + "|")
            .collect(Collectors.joining());
    this.forms = Pattern.compile(quoted + FORMS);
  }

  /** Returns the numbers, from 1, of the first so many axes. */
  List<Integer> first(int count) {
    return axes.stream().limit(count).map(axis -> axis + 1).toList();
  }

  String in(String text) {
    Matcher found = forms.matcher(text);
    StringBuilder renumbered = new StringBuilder();
    while (found.find()) {
      found.appendReplacement(renumbered, Matcher.quoteReplacement(replacement(found)));
    }
    return found.appendTail(renumbered).toString();
  }

  /** Takes every number in the text for an axis. */
  String inList(String list) {
    return DIGITS
        .matcher(list)
        .replaceAll(
            digits -> {
              int judged = Integer.parseInt(digits.group());
              return isAxis(judged) ? Integer.toString(axes.get(judged - 1) + 1) : digits.group();
            });
  }

  private String replacement(Matcher found) {
    if (found.group("list") != null) {
      return inList(found.group());
    }
    if (found.group("first") != null) {
      return found.group() + "chosen ";
    }
    if (found.group("word") == null) {
      return found.group();
    }
    int from = Integer.parseInt(found.group("from"));
    int to = Integer.parseInt(found.group("to"));
    if (!isAxis(from) || !isAxis(to) || from > to) {
      return found.group();
    }
    // A run of judged axes may have gaps in the source.
    String words = Text.dimensions(IntStream.range(from - 1, to).map(axes::get).toArray());
    return words.startsWith("d") ? found.group("word") + words.substring(1) : words;
  }

  private boolean isAxis(int judged) {
    return judged >= 1 && judged <= axes.size();
  }
}
