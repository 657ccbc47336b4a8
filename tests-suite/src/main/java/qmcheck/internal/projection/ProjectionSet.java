package qmcheck.internal.projection;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import qmcheck.generators.InputException;
import qmcheck.internal.result.Text;

/**
 * Which projections to judge: all pairs of axes, or windows of consecutive axes.
 *
 * @param width how many axes a projection has
 */
public record ProjectionSet(Kind kind, int width) {

  public static final ProjectionSet PAIRS = new ProjectionSet(Kind.PAIRS, 2);

  /** Property A′ on a window takes two columns for each axis, and matrices have at most 64. */
  private static final int WIDEST = 32;

  private static final Pattern WINDOWS = Pattern.compile("(window|aligned):(\\d{1,9})");

  /** How the projections lie. */
  public enum Kind {
    PAIRS,
    /** A window starts at every axis. */
    WINDOW,
    /** Each window starts where the one before ends. */
    ALIGNED
  }

  public ProjectionSet {
    if (width < 2 || width > WIDEST) {
      throw new InputException(
          Text.format("A window has from 2 to %d dimensions, not %d.", WIDEST, width));
    }
  }

  /** Reads what {@link #toString} writes. */
  public static ProjectionSet parse(String text) {
    Matcher windows = WINDOWS.matcher(text);
    if (windows.matches()) {
      Kind kind = Kind.valueOf(windows.group(1).toUpperCase(Locale.ROOT));
      return new ProjectionSet(kind, Integer.parseInt(windows.group(2)));
    }
    if (text.equals(PAIRS.toString())) {
      return PAIRS;
    }
    throw new InputException(
        "The projections are pairs, window:W or aligned:W, such as window:3, and not '"
            + text
            + "'.");
  }

  public boolean allPairs() {
    return kind == Kind.PAIRS;
  }

  /** Returns the word for one projection. */
  public String noun() {
    return allPairs() ? "pair" : "window";
  }

  /** Returns the windows that lie wholly among the first axes, in order. */
  public List<int[]> windows(int dimension) {
    return IntStream.range(0, dimension)
        .filter(this::endsAt)
        .mapToObj(this::windowEndingAt)
        .toList();
  }

  /** Returns the windows among the first axes that have this axis. */
  public List<int[]> windowsWith(int axis, int dimension) {
    return IntStream.range(axis, Math.min(dimension, axis + width))
        .filter(this::endsAt)
        .mapToObj(this::windowEndingAt)
        .toList();
  }

  /** Returns whether an axis is the last of some projection. */
  public boolean endsAt(int axis) {
    return kind == Kind.ALIGNED ? (axis + 1) % width == 0 : axis + 1 >= width;
  }

  /** Returns whether some projection has both of two axes. */
  public boolean joins(int first, int second) {
    return switch (kind) {
      case PAIRS -> true;
      case WINDOW -> Math.abs(first - second) < width;
      case ALIGNED -> first / width == second / width;
    };
  }

  /** Returns how many of the first axes lie in a projection. */
  public int covered(int dimension) {
    return kind == Kind.ALIGNED ? dimension - dimension % width : dimension;
  }

  /** Returns a note on the last axes, if they are too few to fill an aligned window. */
  public Optional<String> leftOut(int dimension) {
    int[] rest = IntStream.range(covered(dimension), dimension).toArray();
    return rest.length == 0
        ? Optional.empty()
        : Optional.of(
            Text.format(
                "The last window is not whole, which leaves out %s.", Text.dimensions(rest)));
  }

  int[] windowEndingAt(int axis) {
    return IntStream.rangeClosed(axis + 1 - width, axis).toArray();
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + (allPairs() ? "" : ":" + width);
  }
}
