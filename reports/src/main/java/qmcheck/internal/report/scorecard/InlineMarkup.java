package qmcheck.internal.report.scorecard;

import static j2html.TagCreator.code;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.sub;
import static j2html.TagCreator.sup;
import static j2html.TagCreator.text;

import j2html.TagCreator;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.internal.report.plot.Plot;

/**
 * Typesets what findings spell for a terminal: powers, as 2^14, indices, as T_N, and commands in
 * backticks. The marks are hidden rather than dropped, so that copied text says 2^14 and not 214.
 */
final class InlineMarkup {
  /** A number or a letter. N^-1/2 is left alone, since raising only the -1 would mislead. */
  private static final String POWER = "[-−]?(?:\\d++(?:\\.\\d+)?+|\\p{L})(?![\\p{L}\\d_]|/\\d)";

  private static final Pattern MARKED =
      Pattern.compile(
          "(?<=[\\w)])\\^(?:(?<power>"
              + POWER
              + ")|\\((?<group>[^()\\n]{1,20})\\))"
              + "|"
              + Plot.INDEX.pattern()
              + "|`(?<code>[^`\\n]{1,200})`");

  /** A longer word is no option, and must be free to wrap on a phone. */
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]{0,20}(?![\\w-])");

  private InlineMarkup() {}

  static DomContent of(String sentence) {
    return replace(sentence, MARKED, InlineMarkup::typeset, InlineMarkup::withWholeOptions);
  }

  /** Keeps a line from breaking at the hyphens of an option. */
  static DomContent withWholeOptions(String words) {
    return replace(
        words, OPTION, match -> span(match.group()).withClass("option"), TagCreator::text);
  }

  private static DomContent replace(
      String sentence,
      Pattern pattern,
      Function<Matcher, DomContent> matched,
      Function<String, DomContent> between) {
    List<DomContent> parts = new ArrayList<>();
    int done = 0;
    for (Matcher match = pattern.matcher(sentence); match.find(); done = match.end()) {
      parts.add(between.apply(sentence.substring(done, match.start())));
      parts.add(matched.apply(match));
    }
    parts.add(between.apply(sentence.substring(done)));
    return each(parts.stream());
  }

  private static DomContent typeset(Matcher match) {
    if (match.group("index") != null) {
      return sub(mark("_"), text(match.group("index")));
    }
    if (match.group("power") != null) {
      return sup(mark("^"), text(match.group("power")));
    }
    return match.group("group") != null
        ? sup(mark("^("), text(match.group("group")), mark(")"))
        : code(mark("`"), withWholeOptions(match.group("code")), mark("`"));
  }

  private static DomContent mark(String mark) {
    return span(mark).withClass("mark").attr("hidden");
  }
}
