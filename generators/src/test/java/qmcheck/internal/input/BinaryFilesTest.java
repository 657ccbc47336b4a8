package qmcheck.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NumPy's archives, and raw dumps. */
class BinaryFilesTest {
  private static final double[][] POINTS = {{0, .125}, {.25, .375}, {.5, .75}};
  private static final byte[] ARRAY =
      NpyFileTest.npy("<f8", false, "3, 2", 0, .125, .25, .375, .5, .75);
  private static final byte[] SEED = integers(false, "", 7);

  @Test
  void anArchiveGivesItsOnlyArrayOfFloats() {
    byte[] archive = zip("seed", SEED, "x", ARRAY);
    assertThat(Reading.points(Reading.read(archive))).isDeepEqualTo(POINTS);
    assertThat(Reading.read(Reading.gzip(archive)).content()).contains("the array 'x'");
    Reading.refusal(zip("seed", SEED)).hasMessageContaining("no array of floats among 'seed'");
  }

  @Test
  void severalArraysAreNeverChosenAmong() {
    byte[] archive = zip("weights", NpyFileTest.npy("<f8", false, "2,", 3, 4), "x", ARRAY);
    Reading.advice(archive).contains("'weights', 'x'", "--array");
    assertThat(Reading.points(Reading.read(archive, Reading.options("array=x"))))
        .isDeepEqualTo(POINTS);
    assertThat(Reading.points(Reading.read(archive, Reading.options("set=2"))))
        .isDeepEqualTo(POINTS);
    assertThatThrownBy(() -> Reading.read(archive, Reading.options("set=1")))
        .hasMessageContainingAll("'weights'", "holds 3.0");
    assertThatThrownBy(() -> Reading.read(archive, Reading.options("array=y")))
        .hasMessageContaining("no array 'y'");
  }

  static byte[] sciPy(long lastPolynomial, long lastValue) {
    return zip(
        "vinit",
        integers(true, "4, 3", 1, 1, 1, 1, 0, 0, 3, 3, 0, 0, 0, lastValue),
        "poly",
        integers(false, "4,", 1, 3, 7, lastPolynomial));
  }

  @Test
  void sciPysArchiveIsATable() {
    Input.SobolTable file = (Input.SobolTable) Reading.read(sciPy(11, 1));
    assertThat(Reading.rows(file.table())).containsExactly("2 1 0 1", "3 2 1 1 3", "4 3 1 1 3 1");
    assertThatThrownBy(() -> file.editor().rewrite(sciPy(11, 1), file.table().rows()))
        .hasMessageContaining("cannot be edited");
    Reading.refusal(sciPy(11, 2)).hasMessageContaining("dimension 4: m_3 = 2 is even");
    Reading.refusal(sciPy(10, 1)).hasMessageContaining("dimension 4: the polynomial is 10");
  }

  @Test
  void anArchiveHasLimitsAndMustBeWhole() {
    Object[] members =
        IntStream.rangeClosed(0, Limits.ARCHIVE_MEMBERS)
            .boxed()
            .flatMap(i -> Stream.of("a" + i, SEED))
            .toArray();
    Reading.refusal(zip(members)).hasMessageContaining("limit of 1,000 arrays");
    Reading.refusal(Arrays.copyOf(zip("x", ARRAY), 60))
        .hasMessageContaining("damaged or cut short");
  }

  /** Python cannot seek in a pipe, so it states a stored member's size only after its data. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anArchiveThatWasWrittenToAPipeIsRead(boolean gzipped) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      CRC32 checksum = new CRC32();
      checksum.update(ARRAY);
      ZipEntry entry = new ZipEntry("x.npy");
      entry.setMethod(ZipEntry.STORED);
      entry.setSize(ARRAY.length);
      entry.setCrc(checksum.getValue());
      zip.putNextEntry(entry);
      zip.write(ARRAY);
    }
    byte[] archive = bytes.toByteArray();
    archive[6] |= 8; // the flag that says so, and zeros for the checksum and sizes
    Arrays.fill(archive, 14, 26, (byte) 0);

    assertThat(Reading.points(Reading.read(gzipped ? Reading.gzip(archive) : archive)))
        .isDeepEqualTo(POINTS);
    archive[30 + "x.npy".length() + ARRAY.length - 8] ^= 1;
    Reading.refusal(archive).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "4d41544c414220352e30204d41542d66696c652c20, a MATLAB .mat file, writematrix",
    "4d41544c414220372e33204d41542d66696c652c20, a MATLAB .mat file, writematrix",
    "504152311504, a Parquet file, read_parquet",
    "8004959a00, a Python pickle, pickle.load",
    "8002636e756d7079, a Python pickle, pickle.load",
    "80028a0a6cfc9c46f9206aa85019, torch.save, torch.load"
  })
  void otherBinaryFilesAreNamedWithTheWayToExportThem(String start, String kind, String export) {
    Reading.refusal(HexFormat.of().parseHex(start)).hasMessageContainingAll(kind, export);
  }

  @ParameterizedTest
  @CsvSource({"archive/data.pkl, torch.load", "xl/workbook.xml, .xlsx"})
  void otherArchivesAreNamed(String member, String word) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(member));
    }
    Reading.refusal(bytes.toByteArray()).hasMessageContaining(word);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MATLAB output", "PAR1,PAR2"})
  void aTitleMayStartAsSuchAFileDoes(String title) {
    assertThat(Reading.points(Reading.read(title + "~0 .125~.25 .375~.5 .75")))
        .isDeepEqualTo(POINTS);
  }

  static byte[] raw(String format, double... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(values.length * (format.equals("float64") ? 8 : 4))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (double x : values) {
      switch (format) {
        case "uint32" -> bytes.putInt((int) (long) (x * 0x1p32));
        case "float32" -> bytes.putFloat((float) x);
        default -> bytes.putDouble(x);
      }
    }
    return bytes.array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uint32", "float32", "float64"})
  void rawNumbersNeedTheirFormatAndDimension(String format) {
    byte[] byPoints = raw(format, 0, .125, .25, .375, .5, .75);
    String options = "format=" + format + " dimension=2";
    assertThat(Reading.points(Reading.read(byPoints, Reading.options(options))))
        .isDeepEqualTo(POINTS);
    assertThat(Reading.points(Reading.read(Reading.gzip(byPoints), Reading.options(options))))
        .isDeepEqualTo(POINTS);
    byte[] byAxes = raw(format, 0, .25, .5, .125, .375, .75);
    assertThat(Reading.points(Reading.read(byAxes, Reading.options(options + " transpose"))))
        .isDeepEqualTo(POINTS);
    Reading.advice(byPoints).contains("--dim", "--format", format);
    assertThatThrownBy(() -> Reading.read(byPoints, Reading.options("format=" + format)))
        .hasMessageContaining("does not state its dimension");
    assertThatThrownBy(() -> Reading.read(byPoints, Reading.options(options + " columns=4")))
        .hasMessageContaining("left over after 1 whole");
    assertThatThrownBy(() -> Reading.read("0.5 0.25~".repeat(16), options))
        .hasMessageContaining("is text");
  }

  /** Returns an archive of names and contents in turn. */
  static byte[] zip(Object... members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < members.length; i += 2) {
        ZipEntry entry = new ZipEntry(members[i] + ".npy");
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write((byte[]) members[i + 1]);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] integers(boolean fortran, String shape, long... values) {
    return NpyFileTest.npy(
        "<i8",
        fortran,
        shape,
        Arrays.stream(values).mapToDouble(Double::longBitsToDouble).toArray());
  }
}
