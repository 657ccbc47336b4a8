package qmcheck.internal.recognition;

/**
 * What was done to the digits of an axis, from the narrowest kind. One draw shows only whether it
 * is positional or nested; draws under several seeds tell all the kinds apart.
 */
public enum ScrambleKind {
  NONE,
  /** A constant is added to each digit, modulo the base. */
  DIGITAL_SHIFT,
  /** Each digit is permuted, whatever the other digits are. */
  POSITIONAL,
  /** The digits x become L·x + e modulo the base, with a lower triangular L. */
  LINEAR,
  /** A constant is added to the index whose radical inverse the value is. */
  RANDOM_START,
  /** The leading digits are permuted in a way that no matrix gives. */
  NESTED,
  /** Something else, or something that the points cannot show. */
  OTHER
}
