package qmcheck.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.sobol.DirectionTable;
import qmcheck.internal.sobol.DirectionTable.Row;
import qmcheck.internal.sobol.Gf2Polynomials;

/**
 * Reads NumPy's ZIP archive of arrays: as SciPy's Sobol' direction numbers, or as points. The point
 * sets are numbered through all its arrays of floats.
 */
final class NpzFile {
  private static final String SUFFIX = ".npy";

  private final String name;
  private final ReadOptions options;
  private final List<String> members = new ArrayList<>();
  private final List<String> pointArrays = new ArrayList<>();
  private final Map<String, long[][]> sobol = new HashMap<>();
  private Input.@Nullable Points points;
  private @Nullable InputException fault;
  private long sets;
  private long inflated;

  private NpzFile(String name, ReadOptions options) {
    this.name = name;
    this.options = options;
  }

  /**
   * Copies a stream to a temporary file first. An archive that was written to a pipe states the
   * sizes of its members only in the directory at its end.
   */
  static Input read(InputStream in, String name, ReadOptions options) throws IOException {
    Path copy = Files.createTempFile("qmcheck-", ".npz");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long bytes = 0;
        for (int count; (count = in.read(buffer)) >= 0; out.write(buffer, 0, count)) {
          if ((bytes += count) > Limits.FILE_BYTES) {
            throw Limits.fileTooLarge(name);
          }
        }
      }
      return read(copy, name, options);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  static Input read(Path archive, String name, ReadOptions options) throws IOException {
    NpzFile file = new NpzFile(name, options);
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      if (zip.stream().anyMatch(entry -> entry.getName().endsWith("/data.pkl"))) {
        throw ForeignFormat.TORCH.refusal(name);
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (Member member = file.new Member(zip.getInputStream(entry))) {
          file.readMember(entry.getName(), member);
          member.transferTo(OutputStream.nullOutputStream());
          if (member.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException("wrong checksum");
          }
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (EOFException | ZipException | IllegalArgumentException e) {
      throw new InputException(name + " is a ZIP archive that is damaged or cut short.", e);
    }
    return file.result();
  }

  private void readMember(String path, InputStream in) throws IOException {
    if (!path.endsWith(SUFFIX)) {
      throw notNumPy();
    }
    if (members.size() == Limits.ARCHIVE_MEMBERS) {
      throw Limits.past(name, Messages.count(Limits.ARCHIVE_MEMBERS, "array") + " in an archive");
    }
    String member = path.substring(0, path.length() - SUFFIX.length());
    members.add(member);
    if (options.has("array") && !member.equals(options.array())) {
      return;
    }
    NpyArray array = new NpyArray(in, name + ", array " + Messages.quote(member) + ",");
    if (array.mayHoldPoints() || options.has("array")) {
      pointArrays.add(member);
      readPoints(array, member);
    } else if (member.equals("poly") || member.equals("vinit")) {
      sobol.put(member, array.integers());
    }
  }

  /** A fault waits until the end, since it may only show that another array was meant. */
  private void readPoints(NpyArray array, String member) throws IOException {
    long wanted = Math.max(1, options.set()) - sets;
    int count = 1;
    try {
      count = array.sets();
      if (wanted >= 1 && wanted <= count) {
        String which =
            "the array "
                + Messages.quote(member)
                + (count > 1 ? ", set " + wanted + " of " + count : "");
        points = array.points((int) wanted, options, List.of(which));
      }
    } catch (InputException e) {
      fault = wanted >= 1 && wanted <= count ? e : fault;
    }
    sets += count;
  }

  private Input result() {
    long[][] polynomials = sobol.get("poly");
    long[][] initialValues = sobol.get("vinit");
    if (polynomials != null && initialValues != null && options.format() != Format.POINTS) {
      return table(polynomials, initialValues);
    }
    if (members.isEmpty()) {
      throw notNumPy();
    }
    if (sets == 0) {
      String asked = options.array();
      throw asked != null
          ? Messages.noSuchArray(name, asked, members)
          : new InputException(
              name + " has no array of floats among " + Messages.some(members) + ".");
    }
    Inputs.requirePoints(name, options);
    if (pointArrays.size() > 1 && options.set() == 0) {
      throw new OptionAdviceException(
          new InputException(name + " holds several arrays: " + Messages.some(pointArrays) + "."),
          "Choose one with --array or --set.");
    }
    options.checkSet(name, sets, "along its first axis");
    if (points == null) {
      throw Objects.requireNonNull(fault);
    }
    return new Input.Points(name, points.points(), points.notes(), points.looksTransposed());
  }

  /**
   * SciPy gives each polynomial whole, pads the initial values with zeros, and lists dimension 1.
   */
  private Input table(long[][] polynomials, long[][] initialValues) {
    if (polynomials.length != initialValues.length
        || polynomials[0].length != 1
        || polynomials[0][0] != 1) {
      throw new InputException(
          name
              + " does not have SciPy's layout, where 'poly' starts with 1 and has a value for each row of 'vinit'.");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 1; i < polynomials.length; i++) {
      long polynomial = polynomials[i][0];
      int degree = Gf2Polynomials.degree(polynomial);
      long[] values = initialValues[i];
      if (polynomial % 2 == 0 || degree < 1 || degree > Gf2Polynomials.MAX_DEGREE) {
        throw new InputException(
            name
                + ", dimension "
                + (i + 1)
                + ": the polynomial is "
                + polynomial
                + ", and must be odd and of degree 1 to 32.");
      }
      if (Arrays.stream(values).anyMatch(value -> value < 0)) {
        throw new InputException(
            name + ", dimension " + (i + 1) + ": an initial value is negative.");
      }
      int end = values.length;
      while (end > degree && values[end - 1] == 0) {
        end--;
      }
      rows.add(Row.of(i + 1, polynomial, Arrays.copyOf(values, end), 0));
    }
    DirectionTable table = DirectionTable.of(rows);
    return new Input.SobolTable(
        name,
        table,
        "SciPy's arrays poly and vinit",
        new TableEditor(
            (text, replacements) -> {
              throw new InputException(name + " cannot be edited, since it is not text.");
            }));
  }

  private InputException notNumPy() {
    return DecodedStream.unreadable(
        name, "a ZIP archive of something other than arrays, such as .xlsx");
  }

  /** Counts the bytes of all members against the limit, and sums its own for the checksum. */
  private final class Member extends CheckedInputStream {
    Member(InputStream in) {
      super(in, new CRC32());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      inflated += Math.max(0, count);
      if (inflated > Limits.FILE_BYTES) {
        throw Limits.fileTooLarge(name);
      }
      return count;
    }
  }
}
