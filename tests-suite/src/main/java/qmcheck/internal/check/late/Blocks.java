package qmcheck.internal.check.late;

import static qmcheck.internal.result.Text.count;
import static qmcheck.internal.result.Text.format;

import qmcheck.internal.result.Symptom;

/**
 * The points keep their structure within blocks of successive indices, and not across them.
 *
 * @param length the number of points in a block
 * @param exact whether the length is known to the point
 * @param witness what shows it, in a sentence
 */
public record Blocks(long length, boolean exact, String witness) implements Symptom {
  /** Returns the length in words: "2^16 points", "about 100,000 points". */
  public String words() {
    return Long.bitCount(length) == 1
        ? format("2^%d points", Long.numberOfTrailingZeros(length))
        : (exact ? "" : "about ") + count(length, "point");
  }
}
