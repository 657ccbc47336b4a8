package qmcheck.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchCommandTest {

  @TempDir Path folder;

  @Test
  void aTableIsWrittenAndCanBeContinuedInPlace() throws IOException {
    Path whole = folder.resolve("whole.txt");
    Outcome outcome = search(whole, "--dim", 40);
    Path partial =
        Files.write(folder.resolve("partial.txt"), Files.readAllLines(whole).subList(0, 32));

    assertThat(outcome.code()).as(outcome.err()).isZero();
    assertThat(outcome.out())
        .contains("40 dimensions, 21 of them new", "Property A holds up to dimension 40");
    assertThat(search(partial, "--dim", 40, "--keep", partial).code()).isZero();
    assertThat(Files.readAllLines(partial)).hasSize(40).isEqualTo(Files.readAllLines(whole));
  }

  @ParameterizedTest
  @CsvSource({"mine.txt, 19", "mine.txt.partial, 32"})
  void aStoppedSearchLeavesTheFileAndGoesOnFromItsRows(String keep, int saved) throws IOException {
    Path whole = folder.resolve("whole.txt");
    search(whole, "--dim", 35, "--seed", 5);
    Path mine = Files.writeString(folder.resolve("mine.txt"), TableText.GOOD);
    SearchFiles stopped = new SearchFiles(mine, Optional.empty(), Outcome.silentTerminal());
    stopped.begin(TableText.first(19).getBytes(UTF_8));
    assertThat(folder.resolve("mine.txt.partial")).hasContent(TableText.first(19));
    stopped.save(String.join("\n", Files.readAllLines(whole).subList(0, saved)).getBytes(UTF_8));
    assertThat(mine).hasContent(TableText.GOOD);

    Outcome outcome = search(mine, "--dim", 35, "--seed", 5, "--keep", folder.resolve(keep));

    assertThat(outcome.out()).contains((35 - saved) + " of them new", "as " + mine + ".bak");
    assertThat(mine).hasSameBinaryContentAs(whole);
    assertThat(folder.resolve("mine.txt.bak")).hasContent(TableText.GOOD);
    assertThat(folder.resolve("mine.txt.partial")).doesNotExist();
  }

  @Test
  void aNewSearchKeepsTheFileAndTheRowsOfAStoppedOne() throws IOException {
    Path mine = Files.writeString(folder.resolve("mine.txt"), "not even a table");
    Files.writeString(folder.resolve("mine.txt.partial"), TableText.GOOD);

    assertThat(search(mine, "--dim", 21).code()).isZero();

    assertThat(mine).content().hasLineCount(21);
    assertThat(folder.resolve("mine.txt.bak")).hasContent("not even a table");
    assertThat(folder.resolve("mine.txt.partial.bak")).hasContent(TableText.GOOD);
    assertThat(folder.resolve("mine.txt.partial")).doesNotExist();
  }

  @Test
  void keptRowsKeepTheirBytes() throws IOException {
    String text = "# mine\r\nd s a m_i\r\n2\t1\t0\t1\r\n3\t2\t1\t1 3";
    Path output = folder.resolve("longer.txt");

    assertThat(
            search(output, "--dim", 5, "--keep", Files.writeString(folder.resolve("t.txt"), text))
                .code())
        .isZero();
    assertThat(output).content().startsWith(text + "\r\n4 3 1 ").hasLineCount(6);
  }

  @Test
  void anotherLayoutIsWrittenAfreshButNeverOverItself() throws IOException {
    String text = "# sobol\n1\n1 3\n1 3 1\n";
    Path kept = Files.writeString(folder.resolve("t.txt"), text);
    Path output = folder.resolve("longer.txt");

    assertThat(search(kept, "--dim", 6, "--keep", kept).err()).contains("Choose another --output");
    assertThat(kept).hasContent(text);
    assertThat(search(output, "--dim", 6, "--keep", kept).code()).isZero();
    assertThat(output).content().startsWith("d s a m_i\n2 1 0 1\n3 2 1 1 3\n4 3 1 1 3 1\n5 3 2 ");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 3 2 1 1 3, from 2 to",
    "2, 3 2 1 1 3, more than --dim 2",
    "9, 3 2 1 1 2, m_2 = 2 is even"
  })
  void badInputWritesNothing(int dimension, String row, String cause) throws IOException {
    Path kept = Files.writeString(folder.resolve("t.txt"), "d s a m_i\n2 1 0 1\n" + row + "\n");
    Outcome outcome = search(folder.resolve("out.txt"), "--dim", dimension, "--keep", kept);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(folder.resolve("out.txt")).doesNotExist();
  }

  private static Outcome search(Path output, Object... options) {
    return Outcome.of(
        Stream.concat(Stream.of("search", "--budget", 0.2, "--output", output), Stream.of(options))
            .toArray());
  }
}
