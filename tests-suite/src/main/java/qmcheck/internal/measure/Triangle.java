package qmcheck.internal.measure;

/** Schedules work over the lower triangle of all pairs, where row i has i entries. */
public final class Triangle {
  private Triangle() {}

  public static long pairs(int count) {
    return (long) count * (count - 1) / 2;
  }

  /** Returns the row to take at a step. Long and short rows take turns, so progress is even. */
  public static int row(int step, int rows) {
    return step % 2 == 0 ? rows - 1 - step / 2 : step / 2;
  }
}
