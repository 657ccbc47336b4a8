package qmcheck.internal.measure.net;

/**
 * Tests whether a shape is balanced: all its elementary boxes hold equally many points. An instance
 * is not thread-safe.
 */
interface ShapeTest {

  boolean isBalanced(BoxShape shape);

  /** Returns roughly the nanoseconds that a shape of so many digits takes. */
  double nanoseconds(int digits);
}
