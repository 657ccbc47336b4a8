package qmcheck.internal.input;

import qmcheck.generators.InputException;

/**
 * One line of a file, without its ending.
 *
 * @param number from 1
 */
record Line(String file, long number, String text) {

  Line with(String otherText) {
    return new Line(file, number, otherText);
  }

  InputException error(String cause) {
    return error(file, number, cause);
  }

  static InputException error(String file, long number, String cause) {
    return new InputException(file + ", line " + number + ": " + cause);
  }
}
