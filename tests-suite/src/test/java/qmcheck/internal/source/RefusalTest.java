package qmcheck.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.LimitException;
import qmcheck.internal.source.PluginFault.Kind;

class RefusalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true  | ValueError: At most 2**30=1073741824 distinct points can be generated.
      true  | IllegalStateException: sequence exhausted
      true  | RuntimeError: N must be between 2 to 10 and 2 to the 20 for these lattice rules
      true  | NoSuchElementException: Not enough points available
      true  | OutOfRangeException: 1,001 out of [1, 1,000] range
      true  | RangeError: cannot exceed 4294967295 points
      false | IndexError: list index out of range
      false | IndexError: the limit of 2^16 points is exceeded
      false | KeyError: 'max'
      false | TypeError: unsupported operand type(s) for +: 'int' and 'NoneType'
      false | RecursionError: maximum recursion depth exceeded
      false | RangeError: Maximum call stack size exceeded
      false | OverflowError: Python int too large to convert to C long
      false | ValueError: max() arg is an empty sequence
      false | ValueError: too many values to unpack (expected 2)
      false | IndexOutOfBoundsException: Index 30 out of bounds for length 30
      false | ValueError: The truth value of an array with more than one element is ambiguous
      false | IllegalStateException: no state
      false | LimitExceededException
      """)
  void anErrorIsARefusalOnlyIfItStatesALimitAndIsNoCrash(boolean refusal, String error) {
    assertThat(Refusal.isClear(new PluginFault(Kind.THREW, "threw " + error, "")))
        .isEqualTo(refusal);
    assertThat(refusesOnExit(1, "This generator gives at most 2^30 points\n" + error))
        .isEqualTo(refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true  | 1   | too many points
      true  | 0   | only 4096 points are stored
      true  | 134 | terminate called after throwing an instance of 'QuantLib::Error'~  what():  period exceeded
      true  | 1   | Traceback (most recent call last):~  File "g.py", line 3, in f~    raise ValueError(msg)~ValueError: n must be below 2**30
      true  | 1   | Error: at most 21201 dimensions~    at next (g.js:3)~    at main (g.js:9)~Node.js v20
      false | 1   | Traceback (most recent call last):~  File "g.py", line 3, in f~    x = np.zeros(max(n))~ValueError: sizes must be positive
      false | 1   | the limit is 2^30~loading the table~failed
      false | 139 | the limit is 2^30
      false | 134 | the limit is 2^30
      false | 143 | the limit is 2^30
      false | 134 | gen: gen.c:9: next: Assertion n < max failed.
      true  | 134 | gsl: qrng.c:40: ERROR: dimension exceeds 40~Default GSL error handler invoked.
      false | 1   | Traceback (most recent call last):~  File "g.py", line 3, in f~    x = int(text)  # may raise~ValueError: too large
      true  | 1   | Exception in thread "main" java.lang.IllegalStateException: at most 9 points~  at Gen.main(Gen.java:3)
      false | 1   | Exception in thread "main" java.lang.IllegalArgumentException: bound must be positive~  at java.base/java.util.Random.nextInt(Random.java:322)~  at Gen.main(Gen.java:3)
      false | 134 | terminate called after throwing an instance of 'std::out_of_range'~  what():  vector::_M_range_check: __n is out of range
      false | 2   | panic: runtime error: index out of range [30] with length 30
      """)
  void aProgramRefusesByItsLastWords(boolean refusal, int status, String output) {
    assertThat(refusesOnExit(status, output.replace('~', '\n'))).isEqualTo(refusal);
  }

  @Test
  void theExceptionOfTheSpiNeedsNoParticularWords() {
    assertThat(Refusal.isClear(PluginFault.of(new LimitException("no")))).isTrue();
  }

  @Test
  void whatTheJdkThrowsIsNoRefusalThoughTheSameWordsFromTheGeneratorAre() {
    for (ThrowingCallable slip :
        List.<ThrowingCallable>of(() -> new Random(1).nextInt(0), () -> new ArrayList<>(-1))) {
      Throwable thrown = catchThrowable(slip);
      assertThat(Refusal.isClear(PluginFault.of(thrown))).isFalse();
      assertThat(Refusal.isClear(PluginFault.of(new IllegalArgumentException(thrown.getMessage()))))
          .isTrue();
    }
  }

  @Test
  void aWorkerThatExitsHasNotRefused() {
    assertThat(
            Refusal.isClear(
                new PluginFault(Kind.EXITED, "exited with status 1", "at most 9 points")))
        .isFalse();
  }

  private static boolean refusesOnExit(int status, String output) {
    PluginFault exit = new PluginFault(Kind.EXITED, "exited", "Its output ended with:\n" + output);
    return Refusal.isClear(Refusal.onExit(status, exit));
  }
}
