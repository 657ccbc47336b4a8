package qmcheck.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A page of the manual, as far as tests read it: its blocks of code, headings and links. */
record ManualPage(Path file, String text) {
  static final Path ROOT = Path.of("../..");

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)\\s]+)\\)");

  record Block(String language, String code) {}

  static ManualPage read(Path file) {
    try {
      return new ManualPage(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Block> blocks() {
    return BLOCK.matcher(text).results().map(m -> new Block(m.group(1), m.group(2))).toList();
  }

  /** Returns the anchors that GitHub gives the headings. */
  List<String> anchors() {
    return HEADING
        .matcher(prose())
        .results()
        .map(
            m ->
                m.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-'))
        .toList();
  }

  List<String> links() {
    return LINK.matcher(prose()).results().map(m -> m.group(1)).toList();
  }

  private String prose() {
    return BLOCK.matcher(text).replaceAll("");
  }
}
