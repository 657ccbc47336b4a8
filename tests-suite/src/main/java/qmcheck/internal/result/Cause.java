package qmcheck.internal.result;

import java.util.Locale;

/**
 * The causes that the battery can establish. A check names one only after it has tested it against
 * the points; docs/checks.md gives each test.
 */
public enum Cause {
  UNWRITTEN_BUFFER,
  SINGLE_PRECISION,
  FEW_BITS,
  FEW_DECIMALS,
  SEED_ZERO,
  CLOCK,
  SHARED_STATE,
  THREAD_RACE,
  PROCESS_STATE,
  SIZE_DEPENDENT_SHIFT,
  SEEK_IGNORED,
  SEEK_FORWARDS_ONLY,
  SEEK_OFF_BY_ONE,
  SEEK_RELATIVE,
  SEEK_AFTER_DRAW,
  SEEK_PARTIAL_STATE,
  FILL_LOSES_POSITION,
  PAST_DIMENSION_LIMIT,
  RESHAPED_STREAM,
  COPIED_AXIS,
  DELAYED_AXIS,
  SHORT_PERIOD,
  FLOAT_INDEX,
  SINGULAR_MATRIX,
  PERMUTATION_NOT_ONE_TO_ONE,
  LEADING_ZEROS_NOT_PERMUTED,
  COMMON_FACTOR,
  SCALED_AXIS,
  REVERSED_BITS,
  INDEPENDENT_VALUES,
  INDEPENDENT_AXES,
  PADDED_GROUPS,
  LARGE_BASE,
  INTEGER_RELATION,
  DEPENDENT_DIGITS,
  DIGIT_AT_POWER,
  SKIPPED_POINTS,
  NO_RANDOM_SHIFT,
  UNRANDOMIZED_AXIS,
  SHARED_SHIFT,
  NARROW_SHIFT,
  COARSE_SHIFT,
  UNMIXED_SEED,
  SEED_IGNORED;

  /** Returns the stable name that result.json uses, such as {@code seek-ignored}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
