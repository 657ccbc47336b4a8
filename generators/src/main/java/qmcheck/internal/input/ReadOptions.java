package qmcheck.internal.input;

import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;

/**
 * What the user has said about a file.
 *
 * @param format what to read the file as, or null to go by its content
 * @param transpose whether a file of points has one axis to a row
 * @param set which of a file's several point sets to read, from 1, or 0 if it must hold only one
 */
public record ReadOptions(@Nullable Format format, boolean transpose, int set) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, false, 0);

  public ReadOptions {
    if (set < 0) {
      throw new InputException("Point sets count from 1, so there is no set " + set + ".");
    }
  }

  /** Refuses a file of this many point sets unless it is clear which one is meant. */
  void checkSet(String name, long sets, String separation) {
    String holds = name + " holds " + Messages.count(sets, "point set");
    if (set > sets) {
      throw new InputException(holds + ", so there is no set " + set + ".");
    }
    if (set == 0 && sets > 1) {
      throw new OptionAdviceException(
          new InputException(holds + ", " + separation + "."),
          "Choose one with --set, from 1 to " + sets + ".");
    }
  }
}
