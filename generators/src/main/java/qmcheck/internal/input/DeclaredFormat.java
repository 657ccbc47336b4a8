package qmcheck.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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
  private static final Pattern BASE = Pattern.compile("in base (\\d{1,6})\\b");

  // In order: "polynomial lattice" must be tried before "lattice".
  private static final List<Map.Entry<String, Format>> PARAMETERS =
      List.of(
          Map.entry("polynomial lattice", Format.POLYNOMIAL_LATTICE),
          Map.entry("lattice", Format.LATTICE),
          Map.entry("digital net", Format.DIGITAL_NET),
          Map.entry("jk", Format.SOBOL_JK),
          Map.entry("sobol", Format.SOBOL));

  /** A bare keyword counts most. LatNet Builder's command line has the same words by chance. */
  static Optional<DeclaredFormat> of(FirstLines head) {
    List<String> texts = new ArrayList<>(head.comments());
    head.titles().forEach(title -> texts.add(title.text()));
    texts.replaceAll(text -> text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " "));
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
    if (!text.matches("(?s)\\W*parameters\\b.*")) {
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
