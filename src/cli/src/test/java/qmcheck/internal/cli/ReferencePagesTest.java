package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import qmcheck.internal.battery.Reference;

/** Keeps the generated pages of docs/reference current. With -Drewrite it writes them. */
class ReferencePagesTest {
  private static final Path FOLDER = Path.of("../../docs/reference");

  @Test
  void checks() throws IOException {
    hold(
        "checks.md",
        page(
            "Checks",
            "`qmcheck explain ID` prints these entries. `--only` takes an id, or a group such as `contract`. [The battery](battery.md) explains the terms, and what all checks share.",
            Reference.checks()));
  }

  @Test
  void causes() throws IOException {
    hold(
        "causes.md",
        page(
            "Causes",
            "`causeId` in result.json is one of these, and `qmcheck explain ID` prints its entry. A cause is named only if its test holds on the points.",
            Reference.causes()));
  }

  private static String page(String title, String introduction, List<Reference.Entry> entries) {
    StringBuilder page = new StringBuilder("# " + title + "\n\n" + introduction + "\n");
    String group = title;
    for (Reference.Entry entry : entries) {
      if (!entry.group().equals(group)) {
        group = entry.group();
        page.append("\n## ").append(group).append('\n');
      }
      page.append("\n### `")
          .append(entry.id())
          .append("`\n\n")
          .append(escaped(entry.title() + ". " + entry.meaning()))
          .append(entry.items().isEmpty() ? "\n" : "\n\n");
      entry
          .items()
          .forEach(
              item ->
                  page.append("- **")
                      .append(item.label())
                      .append("** ")
                      .append(escaped(item.text()))
                      .append('\n'));
    }
    return page.toString();
  }

  private static String escaped(String text) {
    return text.replace("*", "\\*").replace("<", "\\<");
  }

  static void hold(String name, String page) throws IOException {
    Path file = FOLDER.resolve(name);
    String expected = "<!-- Generated from the code by ReferencePagesTest. -->\n" + page;
    if (System.getProperty("rewrite") != null) {
      Files.createDirectories(FOLDER);
      Files.writeString(file, expected);
    }
    assertThat(Files.readString(file))
        .as("Run this test with -Drewrite")
        .isEqualToNormalizingNewlines(expected);
  }
}
