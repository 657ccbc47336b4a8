package qmcheck.internal.input;

/** What a comma between two digits means in a file. Every other comma separates cells. */
enum CommaMeaning {
  SEPARATE,
  DECIMAL,
  /** As a spreadsheet writes decimal commas into a comma-separated file. */
  DECIMAL_IN_QUOTES
}
