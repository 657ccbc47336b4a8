package qmcheck.internal.gate.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import qmcheck.generators.InputException;
import qmcheck.internal.gate.TableFile;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * The file that a search writes: the kept rows, and then the new ones as {@code d s a m_1 … m_s}.
 */
public final class SearchOutput {

  private static final String HEADER = "d s a m_i\n";

  private final byte[] prefix;
  private final int dimensionsInPrefix;
  private final String newline;

  private SearchOutput(byte[] prefix, int dimensionsInPrefix, String newline) {
    this.prefix = prefix;
    this.dimensionsInPrefix = dimensionsInPrefix;
    this.newline = newline;
  }

  /** Writes every row afresh, in Joe and Kuo's layout. */
  public static SearchOutput fresh() {
    return new SearchOutput(HEADER.getBytes(StandardCharsets.US_ASCII), 1, "\n");
  }

  /** Keeps a file's bytes, if a row in Joe and Kuo's layout reads back correctly after them. */
  public static Optional<SearchOutput> appendingTo(TableFile file) {
    String text = new String(file.bytes(), StandardCharsets.ISO_8859_1);
    String newline = text.contains("\r\n") ? "\r\n" : "\n";
    byte[] ended =
        (text.endsWith("\n") ? text : text + newline).getBytes(StandardCharsets.ISO_8859_1);
    DirectionTable kept = file.table().table();
    SearchOutput output = new SearchOutput(ended, kept.dimension(), newline);
    Row probe = new Row(kept.dimension() + 1, 3, 1, new long[] {1, 3, 5}, 0);
    List<Row> longer = Stream.concat(kept.rows().stream(), Stream.of(probe)).toList();
    try {
      InputStream in = new ByteArrayInputStream(output.bytes(DirectionTable.of(longer)));
      List<Row> read =
          TableFile.read(in, file.input().name(), file.options()).table().table().rows();
      boolean same =
          read.size() == longer.size()
              && IntStream.range(0, read.size())
                  .allMatch(i -> read.get(i).sameNumbers(longer.get(i)));
      return same ? Optional.of(output) : Optional.empty();
    } catch (InputException otherLayout) {
      return Optional.empty();
    }
  }

  public byte[] bytes(DirectionTable table) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(prefix);
    for (Row row : table.rows().subList(dimensionsInPrefix - 1, table.rows().size())) {
      out.writeBytes((row + newline).getBytes(StandardCharsets.US_ASCII));
    }
    return out.toByteArray();
  }
}
