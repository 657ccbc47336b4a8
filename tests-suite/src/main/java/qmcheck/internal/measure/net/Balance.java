package qmcheck.internal.measure.net;

/** Tells whether all elementary boxes of a shape hold equally many points. For one thread. */
interface Balance {

  boolean holds(BoxShape shape);

  /** Returns roughly the nanoseconds that a shape of so many digits takes. */
  double cost(int digits);
}
