package qmcheck.internal.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import qmcheck.generators.InputException;

/**
 * What a file's opening comments say that it holds.
 *
 * @param baseLine whether the header of a net or polynomial lattice starts with the base, as
 *     LDData's does and LatNet Builder's does not
 * @param base the base where there is no line for it
 */
record DeclaredFormat(Format format, boolean baseLine, int base) {
  private static final Pattern KEYWORD =
      Pattern.compile("\\W*(soboljk|sobol|dnet|plattice|lattice)\\W*");
  private static final Pattern KEYWORD_AMONG_WORDS =
      Pattern.compile("(?<!polynomial )\\b(soboljk|dnet|plattice|lattice)\\b");
  private static final Pattern RANDOMIZATION =
      Pattern.compile("(?:^\\W*+|in ')(shiftmod1|dshift|lmscramble|nuscramble)\\b");
  private static final Pattern BASE = Pattern.compile("in base (\\d{1,6})\\b");

  // In order: "polynomial lattice" must be tried before "lattice".
  private static final List<Map.Entry<String, Format>> PARAMETERS =
      List.of(
          Map.entry("polynomial lattice", Format.POLYNOMIAL_LATTICE),
          Map.entry("lattice", Format.LATTICE),
          Map.entry("digital net", Format.DIGITAL_NET),
          Map.entry("jk", Format.SOBOL_JK),
          Map.entry("sobol", Format.SOBOL));

  /** Refuses LDData's shifts and scrambles, whose values could pass for points or for a net. */
  static void refuseRandomization(FirstLines head, String name) {
    Cells first = new Cells(CommaMeaning.SEPARATE).split(head.rows().get(0).text());
    for (String text : texts(head)) {
      Matcher keyword = RANDOMIZATION.matcher(text);
      // Each starts with s or b, whereas points under such a comment start with a point.
      if (keyword.find() && first.count() == 1 && first.whole(0) && first.value(0) >= 1) {
        String format = Messages.quote(keyword.group(1));
        throw new InputException(
            name + " has the format " + format + ". This is a randomization, not a point set.");
      }
    }
  }

  private static List<String> texts(FirstLines head) {
    return Stream.concat(head.comments().stream(), head.titles().stream().map(Line::text))
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " "))
        .toList();
  }

  /** A bare keyword counts most. LatNet Builder's command line has the same words by chance. */
  static Optional<DeclaredFormat> of(FirstLines head) {
    List<String> texts = texts(head);
    List<String> firstComment = texts.subList(0, Math.min(1, head.comments().size()));
    return keyword(texts.stream().map(KEYWORD::matcher).filter(Matcher::matches))
        .or(() -> texts.stream().flatMap(text -> parameters(text).stream()).findFirst())
        .or(
            () ->
                keyword(
                    firstComment.stream().map(KEYWORD_AMONG_WORDS::matcher).filter(Matcher::find)));
  }

  private static Optional<DeclaredFormat> keyword(Stream<Matcher> matches) {
    return matches.findFirst().map(match -> new DeclaredFormat(Format.of(match.group(1)), true, 2));
  }

  private static Optional<DeclaredFormat> parameters(String text) {
    if (!text.matches("(?s)\\W*(parameters\\b|initial direction numbers m_).*")) {
      return Optional.empty();
    }
    Matcher stated = BASE.matcher(text);
    int base = stated.find() ? Integer.parseInt(stated.group(1)) : 2;
    return PARAMETERS.stream()
        .filter(phrase -> text.contains(phrase.getKey()))
        .findFirst()
        .map(phrase -> new DeclaredFormat(phrase.getValue(), false, base));
  }
}
