package qmcheck.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable.Row;

/** Replaces rows in the file that a direction table came from, and changes nothing else. */
public final class TableEditor {
  private final BiFunction<String, List<Row>, String> edit;

  /** Takes what puts rows into the decoded text. */
  TableEditor(BiFunction<String, List<Row>, String> edit) {
    this.edit = edit;
  }

  /**
   * Returns the file with new numbers in the rows of the replacements' dimensions. Those rows keep
   * their separators and comments. Every other byte is kept, under the gzip if there is one.
   *
   * @param original the bytes that the table was read from
   * @throws InputException if the file cannot take the rows in that way
   */
  public byte[] rewrite(byte[] original, List<Row> replacements) {
    try {
      DecodedStream decoded = DecodedStream.of(new ByteArrayInputStream(original), "The table");
      byte[] bytes = decoded.bytes().readAllBytes();
      Charset charset = lossless(decoded.charset(), bytes);
      bytes = edit.apply(new String(bytes, charset), replacements).getBytes(charset);
      for (int layer = 0; layer < decoded.gzipLayers(); layer++) {
        bytes = gzip(bytes);
      }
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a charset in which the bytes decode and encode to themselves. */
  static Charset lossless(Charset declared, byte[] bytes) {
    // Java's plain UTF-32 drops the byte-order mark.
    Charset marked =
        declared.name().startsWith("UTF-32") ? Charset.forName("X-" + declared + "-BOM") : declared;
    return Stream.of(declared, marked)
        .filter(charset -> Arrays.equals(new String(bytes, charset).getBytes(charset), bytes))
        .findFirst()
        .orElse(ISO_8859_1); // carries any bytes through, such as a comment in a legacy code page
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
