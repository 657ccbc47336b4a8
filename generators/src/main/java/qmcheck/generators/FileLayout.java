package qmcheck.generators;

import java.util.HashMap;
import java.util.Map;

/**
 * What a file does not say about itself, for {@link Generators#read(java.nio.file.Path,
 * FileLayout)}. Instances are immutable. A setting that has no bearing on a file is ignored.
 *
 * <pre>{@code
 * Generators.read(Path.of("vector.txt"), FileLayout.detected().withSize(1 << 20));
 * Generators.read(Path.of("dump.bin"), FileLayout.detected().withFormat("float32").withColumns(8));
 * }</pre>
 */
public final class FileLayout {
  private final Map<String, String> settings;

  private FileLayout(Map<String, String> settings) {
    this.settings = Map.copyOf(settings);
  }

  /** Returns the layout that leaves everything to be recognised from the file's content. */
  public static FileLayout detected() {
    return new FileLayout(Map.of());
  }

  /**
   * Names the format: {@code soboljk}, {@code sobol}, {@code dnet}, {@code col}, {@code lattice},
   * {@code plattice}, {@code points}, or raw {@code uint32}, {@code float32} or {@code float64}.
   */
  public FileLayout withFormat(String format) {
    return with("format", format);
  }

  /** Says that a file of points has one axis to a row. */
  public FileLayout transposed() {
    return with("transpose", "");
  }

  /** Chooses one of several point sets, counted from 1. */
  public FileLayout withSet(int set) {
    return with("set", set);
  }

  /** Says whether the first row of a file of points is a header. */
  public FileLayout withHeader(boolean header) {
    return with("header", header ? "yes" : "no");
  }

  /** Chooses an array of a NumPy archive, a JSON object or a source file. */
  public FileLayout withArray(String name) {
    return with("array", name);
  }

  /** Says how many values of a flat list or a raw file make one point or one matrix. */
  public FileLayout withColumns(int columns) {
    return with("columns", columns);
  }

  /** Gives the number of points of a lattice whose file holds only the generating vector. */
  public FileLayout withSize(long size) {
    return with("size", size);
  }

  Map<String, String> settings() {
    return settings;
  }

  private FileLayout with(String name, Object value) {
    Map<String, String> changed = new HashMap<>(settings);
    changed.put(name, value.toString());
    return new FileLayout(changed);
  }
}
