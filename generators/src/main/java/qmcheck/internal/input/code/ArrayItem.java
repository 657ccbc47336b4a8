package qmcheck.internal.input.code;

import java.util.List;

/** What an array holds: a value, or another array. */
public sealed interface ArrayItem permits ArrayValue, IntegerArray {

  /** Returns the line on which it starts, from 1. */
  int line();

  /** Returns all its values, in the order of the text. */
  List<ArrayValue> values();
}
