package qmcheck.internal.input;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import qmcheck.generators.InputException;
import qmcheck.internal.stream.AbstractGenerator;

/**
 * What the user has said about a file. It records which options the readers have asked for, so that
 * the others can be reported as having no effect.
 */
public final class ReadOptions {
  public static final ReadOptions DEFAULT = new ReadOptions(Map.of());

  /** The option that says that points are standard normal, and so may have any value. */
  public static final String NORMAL = "normal";

  private final Map<String, String> given;
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  /** Takes the text of each option that was given, under the name of its accessor. */
  public ReadOptions(Map<String, String> given) {
    this.given = new LinkedHashMap<>(given);
  }

  /** Returns whether an option has had a bearing on any file so far. */
  public boolean used(String option) {
    return used.contains(option);
  }

  /** Returns whether a file of points may hold this value. */
  boolean allows(double coordinate) {
    return (coordinate >= 0 && coordinate <= 1) || (has(NORMAL) && !Double.isNaN(coordinate));
  }

  /** Returns whether an option was given, without counting that as a use. */
  boolean has(String option) {
    return given.containsKey(option);
  }

  /** Returns what to read the file as, or null to go by its content. */
  @Nullable Format format() {
    String word = use("format");
    return word == null ? null : Format.of(word);
  }

  /** Returns whether a file of points has one axis to a row. */
  boolean transpose() {
    return use("transpose") != null;
  }

  /** Returns whether the first row is a header, or null to go by its content. */
  @Nullable Boolean header() {
    String word = use("header");
    return word == null ? null : word.equals("yes");
  }

  /** Returns which of a file's named arrays to read, or null if that must be evident. */
  @Nullable String array() {
    return use("array");
  }

  /** Returns which of a file's point sets to read, from 1, or 0 if it must hold only one. */
  int set() {
    return (int) number("set", "The number of the point set", Limits.POINTS);
  }

  /** Returns how many values of a flat list make one row, or 0 if that was not said. */
  int columns() {
    return (int) number("columns", "The number of columns", Limits.POINTS);
  }

  /** Returns the dimension of raw binary points, or 0. */
  int dimension() {
    return (int) number("dimension", "The dimension", Limits.DIMENSION);
  }

  /** Returns the number of points of a lattice whose file does not state it, or 0. */
  long size() {
    return number("size", "The size of a lattice", AbstractGenerator.MAX_SIZE);
  }

  /** Refuses a file of this many point sets unless it is clear which one is meant. */
  void checkSet(String name, long sets, String separation) {
    String holds = name + " holds " + Messages.count(sets, "point set");
    if (set() > sets) {
      throw new InputException(holds + ", so there is no set " + set() + ".");
    }
    if (set() == 0 && sets > 1) {
      throw new OptionAdviceException(
          new InputException(holds + ", " + separation + "."),
          "Choose one with --set, from 1 to " + sets + ".");
    }
  }

  private long number(String option, String what, long greatest) {
    String text = use(option);
    long value = text == null ? 0 : Long.parseLong(text);
    if (text != null && (value < 1 || value > greatest)) {
      throw new InputException(what + " must be from 1 to " + greatest + ", not " + value + ".");
    }
    return value;
  }

  private @Nullable String use(String option) {
    used.add(option);
    return given.get(option);
  }
}
