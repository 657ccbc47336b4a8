package qmcheck.internal.input;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import qmcheck.generators.InputException;

/**
 * A kind of file that is named and not read.
 *
 * @param magic how it starts, with a character for each byte
 * @param export how to get its content in a form that is read
 */
record ForeignFormat(Pattern magic, String kind, String export) {
  private static final String UNPACK = "Unpack it first.";

  static final ForeignFormat TORCH =
      of(
          "\u0080\2\u008a\nl\u00fc\u009c",
          "a file of torch.save",
          "Export the tensor with numpy.save('points.npy', torch.load(FILE).numpy()).");

  private static final List<ForeignFormat> ALL =
      List.of(
          of("BZh[1-9]1AY", "compressed with bzip2", UNPACK),
          of("\u00fd7zX", "compressed with xz", UNPACK),
          of("\\(\u00b5/\u00fd", "compressed with zstd", UNPACK),
          of("\u0089HDF", "an HDF5 file", "Export the data set with h5py and numpy.save."),
          of("\u00d0\u00cf\21\u00e0", "an Excel workbook", "Save the sheet as CSV."),
          of("%PDF", "a PDF document", ""),
          of(
              "MATLAB \\d\\.\\d MAT-file",
              "a MATLAB .mat file",
              "Export the matrix in MATLAB with writematrix(X, 'points.csv')."),
          of(
              "PAR1\25",
              "a Parquet file",
              "Export it with pandas.read_parquet(FILE).to_csv('points.csv', index=False)."),
          of(
              "ARROW1\0",
              "an Arrow or Feather file",
              "Export it with pandas.read_feather(FILE).to_csv('points.csv', index=False)."),
          TORCH,
          of(
              "\u0080[\2-\5]|cnumpy\\.|\\([ld]p0\n",
              "a Python pickle",
              "Export the array with numpy.save('points.npy', pickle.load(open(FILE, 'rb')))."));

  private static ForeignFormat of(String magic, String kind, String export) {
    return new ForeignFormat(Pattern.compile(magic), kind, export);
  }

  /** Refuses such a file. It waits for more bytes only while those so far may start one. */
  static void refuse(DecodedStream decoded, String name) throws IOException {
    for (ForeignFormat format : ALL) {
      Matcher start = format.magic.matcher(decoded.peek(1));
      for (int length = 2;
          length <= DecodedStream.MAX_PEEK && !start.lookingAt() && start.hitEnd();
          length++) {
        start.reset(decoded.peek(length));
      }
      if (start.lookingAt()) {
        throw format.refusal(name);
      }
    }
  }

  InputException refusal(String name) {
    return new InputException(
        (DecodedStream.unreadable(name, kind).getMessage() + " " + export).strip());
  }
}
