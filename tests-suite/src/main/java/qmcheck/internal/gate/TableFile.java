package qmcheck.internal.gate;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import qmcheck.generators.InputException;
import qmcheck.internal.input.Input;
import qmcheck.internal.input.Inputs;
import qmcheck.internal.input.ReadOptions;
import qmcheck.internal.sobol.DirectionTable.Row;

/** The bytes of a file of direction numbers, with what they say. */
public record TableFile(byte[] bytes, Input.SobolTable input, ReadOptions options) {

  /** Several times a table of 100,000 rows of degree 32, in UTF-16. */
  private static final int LARGEST_MIB = 256;

  /**
   * Reads a file once, so that it may be a pipe.
   *
   * @throws InputException if it is not a table of direction numbers
   */
  public static TableFile read(Path file, ReadOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), options);
    } catch (IOException e) {
      throw Inputs.unreadable(file.toString(), e);
    }
  }

  /** Reads a stream to its end. */
  public static TableFile read(InputStream in, String name, ReadOptions options) {
    try {
      byte[] bytes = in.readNBytes(LARGEST_MIB << 20);
      if (in.read() >= 0) {
        throw new InputException(
            name
                + " is larger than "
                + LARGEST_MIB
                + " MiB, the limit for a table that is edited.");
      }
      return of(bytes, name, options);
    } catch (IOException e) {
      throw Inputs.unreadable(name, e);
    }
  }

  private static TableFile of(byte[] bytes, String name, ReadOptions options) {
    Input input = Inputs.read(new ByteArrayInputStream(bytes), name, options);
    if (input instanceof Input.SobolTable table) {
      return new TableFile(bytes, table, options);
    }
    throw new InputException(
        "Only a table of Sobol' direction numbers can be repaired or extended, and "
            + name
            + " holds "
            + input.content()
            + ".");
  }

  public GateInput.Table table() {
    return new GateInput.Table(input.name(), input.table());
  }

  /**
   * Returns the file with these rows replaced and no other byte changed, as it reads back.
   *
   * @throws InputException if the file cannot take them in that way
   */
  public TableFile with(List<Row> rows, String name) {
    TableFile edited =
        of(rows.isEmpty() ? bytes : input.editor().rewrite(bytes, rows), name, options);
    if (!edited.input.table().rows().equals(input.table().with(rows).rows())) {
      throw new InputException("The edited file would not read back as the repaired table.");
    }
    return edited;
  }
}
