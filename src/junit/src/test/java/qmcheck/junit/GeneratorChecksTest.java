package qmcheck.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import qmcheck.api.Claims;
import qmcheck.api.Generator;
import qmcheck.api.PointStream;
import qmcheck.battery.Battery;
import qmcheck.generators.Generators;
import qmcheck.generators.InputException;
import qmcheck.internal.battery.BatteryDefinition;
import qmcheck.internal.source.Deadline;
import qmcheck.internal.source.PluginFault;

class GeneratorChecksTest {

  private record Fixed(PointStream stream) implements Generator {
    @Override
    public String id() {
      return "fixed";
    }

    @Override
    public PointStream open(int dimension, long size, long seed) {
      return stream;
    }
  }

  @Test
  void aSoundGeneratorGetsATestForEachCheckAndFailsNone() {
    Map<String, String> outcomes = Outcomes.of(quick(Generators.builtIn("sobol")).dynamicTests());

    assertThat(outcomes.keySet())
        .map(name -> name.split(":", 2)[0])
        .isEqualTo(BatteryDefinition.QUICK.checkIds());
    assertThat(outcomes.values())
        .contains("passed")
        .noneMatch(outcome -> outcome.startsWith("failed"));
  }

  @Test
  void anAcceptedFindingAbortsItsTestAndFailsNoAssertion() {
    Generator outside = new Fixed(point -> Arrays.setAll(point, axis -> axis < 2 ? 0.5 : 1.5));
    GeneratorChecks checks = quick(outside).inDimension(3).only("contract.range");

    assertThatThrownBy(() -> QmcAssertions.assertThat(checks.onAxes("2-3")).passes())
        .hasMessageContaining("Dimension 3");
    QmcAssertions.assertThat(checks.accept("contract.range")).passesWithoutWarnings();
    assertThat(Outcomes.of(checks.strictDynamicTests()).values())
        .singleElement()
        .asString()
        .contains("aborted", "Accepted");
  }

  @Test
  void aClaimThatIsAddedIsTested() {
    GeneratorChecks checks =
        quick(Generators.builtIn("halton")).withClaims(Claims.none().withNet(2, 0)).only("claims");

    assertThatThrownBy(() -> QmcAssertions.assertThat(checks).passes())
        .hasMessageContaining("[fail] claims.net");
  }

  @Test
  void aBatteryKeepsItsOwnOptionsAndCanBeShared() {
    Battery battery = Battery.quick().inDimension(2).only("contract.range");
    Generator outsideInThirdAxis =
        new Fixed(point -> Arrays.setAll(point, axis -> axis < 2 ? 0.5 : 1.5));
    Generator outside = new Fixed(point -> Arrays.fill(point, 1.5));

    assertThat(Outcomes.of(GeneratorChecks.of(outsideInThirdAxis, battery).dynamicTests()).values())
        .containsExactly("passed");
    assertThatThrownBy(
            () -> QmcAssertions.assertThat(GeneratorChecks.of(outside, battery)).passes())
        .hasMessageContainingAll("contract.range", "1.5");
  }

  @Test
  void aFailureCarriesTheWitness() {
    Checks checks = quick(new Fixed(point -> Arrays.fill(point, 1.5))).only("contract.range");

    assertThatThrownBy(() -> QmcAssertions.assertThat(checks).passes())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("Expected fixed to pass", "contract.range", "Witness:", "1.5");
  }

  @Test
  void checksThatAreAllSkippedDoNotPass() {
    Checks checks = quick(new Fixed(point -> Arrays.fill(point, 0.5))).only("contract.seek");

    assertThatThrownBy(() -> QmcAssertions.assertThat(checks).passes())
        .hasMessageContaining("no check could run");
  }

  @Test
  void whatAGeneratorThrowsBecomesAFailure() {
    Generator throwing =
        new Fixed(
            point -> {
              throw new StackOverflowError("deep");
            });

    assertThatThrownBy(() -> QmcAssertions.assertThatGenerator(throwing).passes())
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("threw StackOverflowError: deep");
  }

  @Test
  void aHangThatIgnoresInterruptsFailsAndSaysWhere() {
    Semaphore never = new Semaphore(0);
    Checks checks =
        quick(new Fixed(point -> never.acquireUninterruptibly()))
            .only("contract.range")
            .withTimeout(Duration.ofSeconds(2));
    try {
      assertThatThrownBy(() -> QmcAssertions.assertThat(checks).passes())
          .hasMessageContainingAll("gave no answer for 2 seconds", "GeneratorChecksTest.lambda");
    } finally {
      never.release(1 << 20);
    }
  }

  @Test
  void aGeneratorIsCalledAfterOneHangButNotAfterThree() {
    Semaphore never = new Semaphore(0);
    AtomicInteger calls = new AtomicInteger();
    try (Deadline deadline = new Deadline(Duration.ofMillis(500))) {
      for (int hang = 0; hang < 3; hang++) {
        deadline.call(calls::incrementAndGet);
        assertThatThrownBy(
                () ->
                    deadline.call(
                        () -> {
                          never.acquireUninterruptibly();
                          return 0;
                        }))
            .isInstanceOf(PluginFault.class);
      }
      assertThatThrownBy(() -> deadline.call(calls::incrementAndGet))
          .hasMessageContaining("not called again");
    } finally {
      never.release(3);
    }
    assertThat(calls).hasValue(3);
  }

  @Test
  void anUnknownCheckIsAnErrorThatListsTheKnownOnes() {
    assertThatThrownBy(() -> quick(Generators.builtIn("sobol")).only("range").dynamicTests())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("contract.range");
  }

  private static GeneratorChecks quick(Generator generator) {
    return GeneratorChecks.of(generator).withBattery(GeneratorChecks.Battery.QUICK).inDimension(2);
  }
}
