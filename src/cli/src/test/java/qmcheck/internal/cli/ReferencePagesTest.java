package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static qmcheck.internal.result.Text.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.integration.Integrands;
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

  @Test
  void options() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Options\n\n`qmcheck COMMAND --help` prints the same. [The command line](cli.md) has the exit codes and the kinds of source.\n");
    Map<String, CommandLine> commands =
        CommandRunner.parser(Outcome.silentTerminal(), "").getSubcommands();
    // An option that several commands describe alike stands once.
    Map<String, List<String>> takers = new LinkedHashMap<>();
    commands.forEach(
        (name, command) ->
            command.getCommandSpec().options().stream()
                .filter(option -> !option.hidden() && !option.usageHelp())
                .forEach(
                    option ->
                        takers
                            .computeIfAbsent(row(option), row -> new ArrayList<>())
                            .add("`" + name + "`")));
    Map<List<String>, List<String>> groups = new LinkedHashMap<>();
    takers.forEach(
        (row, names) -> groups.computeIfAbsent(names, key -> new ArrayList<>()).add(row));
    groups.forEach(
        (names, rows) ->
            page.append("\n## ")
                .append(String.join(", ", names))
                .append("\n\n| Option | Meaning |\n|---|---|\n")
                .append(String.join("", rows)));
    hold("options.md", page.toString());
  }

  @Test
  void builtIns() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Built-ins\n\n`qmcheck list` prints these, with those of plugins.\n\n## Generators\n\n[Their constructions and randomizations](generators.md) have a page of their own.\n\n| Id | Points | Randomized | Dimensions | Greatest N |\n|---|---|---|---|---|\n");
    for (Generator g : Generators.builtIns()) {
      page.append(
          cells(
              "`" + g.id() + "`",
              escaped(g.description()),
              g.claims(2).randomized() ? "yes" : "no",
              format("%,d", g.maxDimension()),
              "2^" + Math.round(Math.log((double) g.maxSize()) / Math.log(2))));
    }
    page.append(
        "\n## Integrands\n\n[Their formulas and integrals](integrands.md#integrands) have a page of their own.\n\n| Id | Function | Dimensions | Smoothness |\n|---|---|---|---|\n");
    for (Integrand f : Integrands.builtIns()) {
      page.append(
          cells(
              "`" + f.id() + "`",
              escaped(f.description()),
              f.minDimension() == f.maxDimension()
                  ? format("%d", f.minDimension())
                  : format("%d to %,d", f.minDimension(), f.maxDimension()),
              f.smoothness().name().toLowerCase(Locale.ROOT)));
    }
    hold("built-ins.md", page.toString());
  }

  private static String row(CommandLine.Model.OptionSpec option) {
    String value = option.typeInfo().isBoolean() ? "" : " " + option.paramLabel();
    return cells(
        "`" + option.longestName() + value + "`",
        escaped(String.join(" ", option.description()).replace("%%", "%")));
  }

  private static String cells(String... cells) {
    return Stream.of(cells)
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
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

  private static void hold(String name, String page) throws IOException {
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
