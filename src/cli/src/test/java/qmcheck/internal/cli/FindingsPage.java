package qmcheck.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import qmcheck.internal.result.Text;

/** The generated parts of docs/findings.md: its table, and the text of each reproduction. */
final class FindingsPage {
  static final Path FILE = Path.of("../../docs/findings.md");

  private static final String HEADER =
      "| Library | Generator | s | Verdict | Recognised as | Main finding |\n|---|---|---|---|---|---|\n";

  /** A link to a program in confirm/, followed by a block of code. */
  private static final Pattern REPRODUCTION =
      Pattern.compile("(confirm/([\\w.]+)\\):\n\n```\\w+\n).*?```", Pattern.DOTALL);

  private FindingsPage() {}

  /** Returns the cells that identify a row. */
  static String key(Library library, Library.Run run) {
    return Text.format(
        "| %s %s | %s | %d | ", library.name(), library.version(), run.name(), run.dimension());
  }

  /** Returns the row that the page has now, or nothing. */
  static String currentRow(Library library, Library.Run run) throws IOException {
    return Files.readAllLines(FILE).stream()
        .filter(line -> line.startsWith(key(library, run)))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  static String row(Library library, Library.Run run, SavedRun result) {
    String headline = result.json().path("headline").asText();
    String main =
        result.findings().stream()
            .map(finding -> finding.path("summary").asText())
            .filter(headline::contains)
            .findFirst()
            .orElse("");
    return Text.format(
        "%s%s | %s | %s |\n",
        key(library, run), result.verdict(), cell(result.recognised()), cell(main));
  }

  /** Returns the page with these rows in its table. */
  static String withTable(String page, List<String> rows) {
    int start = page.indexOf(HEADER) + HEADER.length();
    return page.substring(0, start)
        + String.join("", rows)
        + page.substring(page.indexOf("\n\n", start - 1) + 1);
  }

  /** Returns the page with each reproduction as it stands in its file. */
  static String withReproductions(String page) {
    return REPRODUCTION
        .matcher(page)
        .replaceAll(
            link -> Matcher.quoteReplacement(link.group(1) + program(link.group(2)) + "```"));
  }

  private static String program(String file) {
    try {
      return Files.readString(Library.confirmation(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String cell(String text) {
    return text.replace("|", "\\|").replace("*", "\\*");
  }
}
