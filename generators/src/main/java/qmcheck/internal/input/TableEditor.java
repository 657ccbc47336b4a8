package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Replaces rows in the file that a direction table came from, and changes nothing else. */
public final class TableEditor {
  private final DirectionTable table;
  private final boolean listsPolynomials;
  private final CommaMeaning commas;

  TableEditor(DirectionTable table, boolean listsPolynomials, CommaMeaning commas) {
    this.table = table;
    this.listsPolynomials = listsPolynomials;
    this.commas = commas;
  }

  /** Refuses a table whose rows cannot be replaced, since they do not each have a line of text. */
  public void checkEditable(String name) {
    if (table.rows().stream().mapToInt(Row::line).filter(line -> line > 0).distinct().count()
        < table.rows().size()) {
      throw new InputException(
          name + " cannot be edited, since its rows do not each stand on a line of text.");
    }
  }

  /** Returns whether the file states its polynomials. If not, a row must keep the one it has. */
  public boolean listsPolynomials() {
    return listsPolynomials;
  }

  /**
   * Returns the file with new numbers in the rows of the replacements' dimensions. Those rows keep
   * their separators and comments. Every other byte is kept, under the gzip if there is one.
   *
   * @param original the bytes that the table was read from
   */
  public byte[] rewrite(byte[] original, List<Row> replacements) {
    try {
      DecodedStream decoded = DecodedStream.of(new ByteArrayInputStream(original), "The table");
      byte[] bytes = decoded.bytes().readAllBytes();
      Charset charset = lossless(decoded.charset(), bytes);
      String[] lines = new String(bytes, charset).split("(?<=\n)|(?<=\r)(?!\n)", -1);
      for (Row row : replacements) {
        Row old = table.row(row.dimension());
        lines[old.line() - 1] = rewrite(lines[old.line() - 1], old, row);
      }
      bytes = String.join("", lines).getBytes(charset);
      for (int layer = 0; layer < decoded.gzipLayers(); layer++) {
        bytes = gzip(bytes);
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a charset in which the bytes decode and encode to themselves. */
  private static Charset lossless(Charset declared, byte[] bytes) {
    // Java's plain UTF-32 drops the byte-order mark.
    Charset marked =
        declared.name().startsWith("UTF-32") ? Charset.forName("X-" + declared + "-BOM") : declared;
    return Stream.of(declared, marked)
        .filter(charset -> Arrays.equals(new String(bytes, charset).getBytes(charset), bytes))
        .findFirst()
        .orElse(ISO_8859_1); // carries any bytes through, such as a comment in a legacy code page
  }

  private String rewrite(String line, Row old, Row row) {
    if (!listsPolynomials && old.polynomial() != row.polynomial()) {
      throw new IllegalArgumentException("This layout cannot state the polynomial of " + row);
    }
    List<Long> before = numbers(old);
    List<Long> after = numbers(row);
    Cells cells = new Cells(commas).split(line.stripTrailing());
    int first = firstCell(cells, before);
    int last = first + before.size() - 1;
    StringBuilder text = new StringBuilder(line.substring(0, cells.start(first)));
    for (int k = 0; k < after.size(); k++) {
      // A value beyond the old ones takes the separator of the last.
      int cell = Math.min(first + k, last);
      if (k > 0) {
        text.append(cell == 0 ? " " : line.substring(cells.end(cell - 1), cells.start(cell)));
      }
      text.append(after.get(k));
    }
    return text.append(line, cells.end(last), line.length()).toString();
  }

  /** Skips the row's number and any index before it. */
  private int firstCell(Cells cells, List<Long> numbers) {
    for (int first = listsPolynomials ? 1 : 0; first + numbers.size() <= cells.count(); first++) {
      int k = 0;
      while (k < numbers.size()
          && (long) cells.value(first + k) == (long) numbers.get(k).doubleValue()) {
        k++;
      }
      if (k == numbers.size()) {
        return first;
      }
    }
    throw new InputException(
        "The table cannot be edited, since a row does not stand on one line in plain digits.");
  }

  private List<Long> numbers(Row row) {
    List<Long> numbers = new ArrayList<>();
    if (listsPolynomials) {
      numbers.addAll(List.of((long) row.degree(), row.coefficients()));
    }
    Arrays.stream(row.initialValues()).forEach(numbers::add);
    return numbers;
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
