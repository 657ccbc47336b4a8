package qmcheck.internal.check.late;

import java.util.Optional;
import qmcheck.internal.source.PluginFault;

/**
 * The first thing found wrong at a late index.
 *
 * @param witness what shows it, in a sentence
 * @param fault the generator's failure to answer, if that is what went wrong
 */
public record Breakdown(long index, Symptom symptom, String witness, Optional<PluginFault> fault) {

  Breakdown(long index, Symptom symptom, String witness) {
    this(index, symptom, witness, Optional.empty());
  }

  static Breakdown of(long index, PluginFault fault) {
    return new Breakdown(index, Symptom.FAULT, fault.detail(), Optional.of(fault));
  }

  /** What went wrong. */
  public enum Symptom {
    ZEROS("silently returns zeros"),
    REPEATS("silently repeats earlier points"),
    OUT_OF_RANGE("gives values outside [0, 1)"),
    /** A single-precision value just below 1 was rounded to 1.0. */
    ROUNDS_TO_ONE("rounds a coordinate up to 1.0"),
    GARBAGE("silently gives garbage"),
    WRONG_DIGIT("gets a digit wrong at an exact power of the base"),
    SEEK("seeks to the wrong point"),
    /** It cannot be opened for so many points, which is a limit and no defect. */
    TOO_LARGE("runs out of memory when opened"),
    FAULT("fails");

    private final String words;

    Symptom(String words) {
      this.words = words;
    }
  }

  /** Completes "The generator …". */
  String words() {
    return fault.map(PluginFault::getMessage).orElse(symptom.words);
  }
}
