package qmcheck.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairCommandTest {
  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void writeABadTable() throws IOException {
    input = Files.writeString(folder.resolve("table.txt"), TableText.BAD);
    output = folder.resolve("new").resolve("repaired.txt");
  }

  static Stream<Named<Function<String, byte[]>>> savings() {
    return Stream.of(
        named("plain", text -> text.getBytes(UTF_8)),
        named(
            "CRLF and a byte-order mark",
            text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8)),
        named("UTF-16LE", text -> ("\uFEFF" + text).getBytes(UTF_16LE)),
        named("UTF-16BE", text -> ("\uFEFF" + text).getBytes(UTF_16BE)),
        named(
            "Latin-1 comments",
            text -> ("# café\n\n" + text.replace("\n", " # é\n")).getBytes(ISO_8859_1)),
        named("tabs, no last newline", text -> text.strip().replace(" ", "\t").getBytes(UTF_8)),
        named("semicolons", text -> text.replace(" ", ";").getBytes(UTF_8)),
        named(
            "values alone",
            text ->
                text.replaceAll("(?m)^\\d+ \\d+ \\d+ ", "")
                    .replace("d s a m_i", "# sobol")
                    .getBytes(UTF_8)));
  }

  /** The repair of this edit is the row that it replaced, so the whole output is known. */
  @ParameterizedTest
  @MethodSource("savings")
  void everyOtherByteStays(Function<String, byte[]> save) throws IOException {
    Files.write(input, save.apply(TableText.BAD));

    Outcome outcome = repair();

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(output).hasBinaryContent(save.apply(TableText.GOOD));
    assertThat(input).hasBinaryContent(save.apply(TableText.BAD));
    assertThat(outcome.out())
        .contains("dimension 28", "- " + TableText.BAD_ROW, "+ " + TableText.GOOD_ROW);
  }

  @Test
  void gzipStaysGzip() throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(input))) {
      out.write(TableText.BAD.getBytes(UTF_8));
    }

    assertThat(repair().code()).isZero();

    try (InputStream in = new GZIPInputStream(Files.newInputStream(output))) {
      assertThat(in).hasBinaryContent(TableText.GOOD.getBytes(UTF_8));
    }
  }

  @Test
  void theTableMayComeFromStandardInput() {
    assertThat(Outcome.withInput(TableText.BAD, "repair", "-", "--output", output).code()).isZero();
    assertThat(output).hasContent(TableText.GOOD);
  }

  @Test
  void whatDoesNotFailIsCopied() {
    Outcome outcome = repair("--dim", 30);

    assertThat(outcome.out()).contains("No row had to change.");
    assertThat(outcome.err()).contains("past dimension 30");
    assertThat(output).hasSameBinaryContentAs(input);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itNeverOverwritesAnInput() throws IOException {
    Path baseline = Files.writeString(folder.resolve("baseline.txt"), TableText.GOOD);
    List<Path> aliases =
        List.of(
            input,
            baseline,
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("table.txt"),
            folder.resolve("missing/../table.txt"));

    for (Path alias : aliases) {
      output = alias;
      assertThat(repair("--baseline", baseline).code()).as("%s", alias).isEqualTo(2);
    }

    assertThat(input).hasContent(TableText.BAD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxr-x---", "r--r--r--"})
  @DisabledOnOs(OS.WINDOWS)
  void anExistingOutputKeepsItsModeAndIsBackedUp(String mode) throws IOException {
    output = Files.writeString(folder.resolve("notes.txt"), "first");
    Files.setPosixFilePermissions(output, PosixFilePermissions.fromString(mode));

    assertThat(repair().out()).contains("as " + output + ".bak");
    assertThat(folder.resolve("notes.txt.bak")).hasContent("first");
    assertThat(repair().out()).contains("to " + output + ".bak.1");

    assertThat(folder.resolve("notes.txt.bak.1")).hasContent("first");
    for (String name : List.of("notes.txt", "notes.txt.bak")) {
      assertThat(folder.resolve(name)).hasContent(TableText.GOOD);
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
          .isEqualTo(mode);
    }
  }

  @Test
  void theBackupNeverReplacesTheInput() throws IOException {
    input = Files.move(input, folder.resolve("t.bak"));
    output = Files.writeString(folder.resolve("t"), "earlier");

    assertThat(repair().code()).isZero();
    assertThat(input).hasContent(TableText.BAD);
    assertThat(folder.resolve("t.bak.1")).hasContent("earlier");
  }

  @Test
  void missingRowsCannotBeRepaired() throws IOException {
    Files.writeString(input, TableText.first(10));
    Outcome outcome =
        repair("--baseline", Files.writeString(folder.resolve("old.txt"), TableText.GOOD));

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("cut short", "--dim 10");
    assertThat(output).doesNotExist();
  }

  @Test
  void withNoRepairAnEarlierOutputStays() throws IOException {
    Files.writeString(input, "d s a m_i\n2 3 1 1 1 1\n");
    output = Files.writeString(folder.resolve("earlier.txt"), "earlier");

    Outcome outcome = repair("--margin", 1);

    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("Found no repair", "dimension 2 (line 2)");
    assertThat(output).hasContent("earlier");
    assertThat(folder).isDirectoryNotContaining("glob:**/.qmcheck*");
  }

  @Test
  void onlyATableCanBeRepairedAndOnlyIntoAFile() throws IOException {
    Files.writeString(input, "0.25 0.5\n0.75 0.125\n");
    assertThat(repair().err()).contains("Only a table", "2 points");

    output = folder;
    assertThat(repair().err()).contains("not a regular file");
  }

  private Outcome repair(Object... options) {
    return Outcome.of(
        Stream.concat(Stream.of("repair", input, "--output", output), Stream.of(options))
            .toArray());
  }
}
