package qmcheck.internal.stream;

/** A generator whose coordinates were rounded when they were written to a file. */
public interface RoundedCoordinates {

  /** Returns how far a coordinate may lie from its true value, or 0 if no rounding shows. */
  double rounding();
}
