package qmcheck.internal.cli.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.example.fixture.Foreign;
import org.example.fixture.VanDerCorput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import qmcheck.api.Generator;
import qmcheck.generators.InputException;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;

class ClassGeneratorTest {
  private static final long INT_REACH = Integer.MAX_VALUE;

  @ParameterizedTest
  @ValueSource(
      classes = {
        Foreign.Consuming.class,
        Foreign.Peeking.class,
        Foreign.Silent.class,
        Foreign.Relative.class
      })
  void everyKindOfJumpLandsOnItsIndex(Class<?> type) {
    try (GuardedStream cursor = open(type, 1)) {
      cursor.steps(3);
      cursor.seek(99); // Of two seeks in a row, the second counts.
      for (long index : new long[] {1000, 0, 5, INT_REACH - 1, INT_REACH, INT_REACH + 70}) {
        cursor.seek(index);
        double first = (double) index;
        assertThat(cursor.fill(3))
            .isDeepEqualTo(new double[][] {{first}, {first + 1}, {first + 2}});
      }
    }
  }

  @Test
  void anIndexFarPastAnIntIsRefusedWithTheLimit() {
    assertThatThrownBy(() -> open(Foreign.Consuming.class, 1).seek(1L << 32))
        .isInstanceOf(PluginFault.class)
        .hasMessageContaining("limit of skipTo(int), which is 2,147,483,647");
    GuardedStream wide = open(Foreign.Silent.class, 1);
    wide.seek(1L << 40);
    assertThat(wide.steps(1)[0]).containsExactly(0x1p40);
  }

  @Test
  void commonsMathSeeksToWhatItStepsTo() {
    SobolSequenceGenerator expected = new SobolSequenceGenerator(7);
    for (int i = 0; i < 1000; i++) {
      expected.nextVector();
    }
    GuardedStream cursor = open(SobolSequenceGenerator.class, 7);
    cursor.seek(1000);
    assertThat(cursor.steps(2))
        .isDeepEqualTo(new double[][] {expected.nextVector(), expected.nextVector()});
  }

  @Test
  void theConstructorRevealsTheLimits() {
    assertThat(adapt(SobolSequenceGenerator.class).maxDimension()).isEqualTo(1000);
    assertThat(adapt(HaltonSequenceGenerator.class).maxDimension()).isEqualTo(40);
    assertThat(adapt(Foreign.Limited.class).minDimension()).isEqualTo(2);
    assertThat(adapt(Foreign.Limited.class).maxDimension()).isEqualTo(21);
    assertThat(adapt(Foreign.Plain.class).maxDimension()).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void theOtherShapesGiveTheirPoints() {
    assertThat(open(Foreign.Plain.class, 2).seekable()).isFalse();
    assertThat(open(Foreign.Plain.class, 2).steps(2))
        .isDeepEqualTo(new double[][] {{0, 0}, {1, 1}});
    assertThat(open(Foreign.Seeded.class, 2).steps(1)[0]).containsExactly(42, 42);
    assertThat(open(Foreign.Single.class, 2).steps(1)[0]).containsExactly(0.1f, 0.5);
    assertThat(adapt(VanDerCorput.class)).isInstanceOf(VanDerCorput.class);
  }

  @Test
  void aWrongArrayIsAFault() {
    assertThatThrownBy(() -> open(Foreign.Single.class, 3).steps(1))
        .hasMessage("returned an array of length 2 from getNext() in dimension 3");
    assertThatThrownBy(() -> open(Foreign.Null.class, 3).steps(1))
        .hasMessage("returned null from get() in dimension 3");
  }

  @ParameterizedTest
  @ValueSource(classes = {Foreign.Scalar.class, String.class, Runnable.class})
  void aMisfitIsToldTheShapesThatFit(Class<?> type) {
    assertThatThrownBy(() -> adapt(type))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(type.getName(), "(int dimension)", "nextVector", "skipTo");
  }

  @Test
  void argumentsReachTheConstructor() {
    Generator configured =
        adapt(
            Foreign.Configured.class,
            "({seed}, {points}, true, 'a, b)', Order.GRAY, [[], [-2.5e-1, 3]])");
    assertThat(configured.minDimension()).isEqualTo(configured.maxDimension()).isEqualTo(6);
    assertThat(new InProcessGenerator(configured).firstPoints(6, 99, 42, 1)[0])
        .containsExactly(42, 99, 1, 5, 1, -0.25);

    Generator halton = adapt(HaltonSequenceGenerator.class, "({dim}, [5, 7], null)");
    assertThat(halton.maxDimension()).isEqualTo(2);
    assertThat(new InProcessGenerator(halton).firstPoints(2, 2, 0, 2)[1])
        .containsExactly(0.2, 1.0 / 7);
  }

  @ParameterizedTest
  @CsvSource({"(7), 32", "(3_000_000_000), 64", "({seed}), 64", "(0.5), 0.5"})
  void ofSeveralConstructorsTheOneThatJavaWouldTakeIsTaken(String arguments, double mark) {
    GuardedGenerator guarded = new InProcessGenerator(adapt(Foreign.Configured.class, arguments));
    assertThat(guarded.firstPoints(1, 1, 1, 1)[0]).containsExactly(mark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (true)     | Order [NATURAL, GRAY]
          (1 2)      | expects a comma or )
          ([1, 2)    | expects a comma or ]
          ({skip})   | expects {dim}, {points}, {seed}
          (1) + 2    | expects nothing more
          """)
  void wrongArgumentsAreExplained(String arguments, String message) {
    assertThatThrownBy(() -> adapt(Foreign.Configured.class, arguments))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Generator adapt(Class<?> type) {
    return adapt(type, "");
  }

  private static Generator adapt(Class<?> type, String arguments) {
    return ClassGenerator.adapt(type.getName() + arguments, Foreign.class.getClassLoader(), 1024);
  }

  private static GuardedStream open(Class<?> type, int dimension) {
    return new InProcessGenerator(adapt(type)).open(dimension, Long.MAX_VALUE, 42);
  }
}
