package qmcheck.internal.input;

import java.util.Arrays;
import java.util.stream.Collectors;
import qmcheck.generators.InputException;

/** What a file can be read as. */
public enum Format {
  /** Sobol' direction numbers in rows {@code d s a m_1 … m_s}. */
  SOBOL_JK("soboljk"),
  /** Sobol' direction numbers in rows {@code m_1 … m_s}. */
  SOBOL("sobol"),
  /** Generating matrices with the first row in the top digit, with or without a header. */
  DIGITAL_NET("dnet"),
  /** Base-2 generating matrices with the first row in the lowest bit, and no header. */
  REVERSED_COLUMNS("col"),
  LATTICE("lattice"),
  POLYNOMIAL_LATTICE("plattice"),
  POINTS("points"),
  /** Raw little-endian integers, each a multiple of 2^−32. */
  UINT32("uint32"),
  FLOAT32("float32"),
  FLOAT64("float64");

  private final String word;

  Format(String word) {
    this.word = word;
  }

  /** Returns the word for {@code --format}, which is LDData's keyword where there is one. */
  public String word() {
    return word;
  }

  /** Returns the format that a word selects, or throws an {@link InputException}. */
  public static Format of(String word) {
    for (Format format : values()) {
      if (format.word.equalsIgnoreCase(word)) {
        return format;
      }
    }
    throw new InputException("There is no format '" + word + "'. Choose from " + words() + ".");
  }

  /** Returns whether this is a headerless dump of binary numbers. */
  boolean raw() {
    return this == UINT32 || this == FLOAT32 || this == FLOAT64;
  }

  static String words() {
    return Arrays.stream(values()).map(Format::word).collect(Collectors.joining(", "));
  }
}
