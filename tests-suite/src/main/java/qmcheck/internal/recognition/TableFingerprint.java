package qmcheck.internal.recognition;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import qmcheck.internal.sobol.DirectionTable.Row;

/**
 * A published table of direction numbers, known by a short checksum of each of its first rows.
 *
 * @param rows from dimension 2, each the row's degree as a base-36 digit and then its checksum
 */
record TableFingerprint(String name, List<String> rows) {
  private static final String RESOURCE = "sobol-fingerprints.txt";

  /** A wrong row passes for the right one about once in a million times. */
  private static final int CHECKSUM_BITS = 20;

  /** Where several tables fit equally well, the first is named. */
  static final List<TableFingerprint> ALL = load();

  static String of(Row row) {
    String text = row.toString();
    CRC32 checksum = new CRC32();
    checksum.update(text.substring(text.indexOf(' ') + 1).getBytes(StandardCharsets.US_ASCII));
    long padded = checksum.getValue() % (1 << CHECKSUM_BITS) + (1 << CHECKSUM_BITS);
    return Integer.toString(row.degree(), Character.MAX_RADIX)
        + Long.toHexString(padded).substring(1);
  }

  /** Returns the fingerprint of a dimension's row, or "" if it has none. */
  String row(int dimension) {
    return dimension < 2 || dimension - 2 >= rows.size() ? "" : rows.get(dimension - 2);
  }

  /** Returns whether the table has a row for this axis, and the axis has the columns to show it. */
  boolean comparable(SobolAxis axis) {
    String row = row(axis.dimension());
    return axis.dimension() == 1
        || (!row.isEmpty() && axis.canShow(Character.digit(row.charAt(0), Character.MAX_RADIX)));
  }

  private static List<TableFingerprint> load() {
    try (InputStream in = TableFingerprint.class.getResourceAsStream(RESOURCE)) {
      if (in == null) {
        throw new IllegalStateException(RESOURCE + " is missing");
      }
      String[] sections = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R= ", -1);
      return Arrays.stream(sections)
          .skip(1)
          .map(section -> section.split("\\R", 2))
          .map(parts -> new TableFingerprint(parts[0], List.of(parts[1].split("\\s+"))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
