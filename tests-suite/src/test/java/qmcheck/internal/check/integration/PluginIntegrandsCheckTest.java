package qmcheck.internal.check.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.Generator;
import qmcheck.api.Integrand;
import qmcheck.generators.Generators;
import qmcheck.integration.Integrands;
import qmcheck.integration.InverseNormal;
import qmcheck.internal.check.BatterySizes;
import qmcheck.internal.check.CheckContext;
import qmcheck.internal.parallel.ParallelRunner;
import qmcheck.internal.result.Finding;
import qmcheck.internal.result.Status;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.InProcessIntegrand;
import qmcheck.internal.source.PluginFault;

class PluginIntegrandsCheckTest {
  private static final Generator SOBOL = Generators.builtIn("sobol");
  private static final Integrand SUM = new Plugin("sum", x -> Arrays.stream(x).sum(), s -> s / 2.0);

  private record Plugin(String id, ToDoubleFunction<double[]> f, IntToDoubleFunction stated)
      implements Integrand {
    @Override
    public double value(double[] x) {
      return f.applyAsDouble(x);
    }

    @Override
    public double integral(int dimension) {
      return stated.applyAsDouble(dimension);
    }
  }

  static Stream<Arguments> faulty() {
    return Stream.of(
        faulty("states the integral 0.5005", x -> x[0], s -> 0.5005),
        faulty("states the integral 2", x -> 1, s -> 2),
        faulty("states the integral 1", x -> 0, s -> 1),
        faulty("states the integral", x -> powers(x, 3), s -> 2 * Math.pow(0.25, s)),
        faulty("states the integral NaN", x -> 1, s -> Double.NaN),
        faulty("returns NaN", x -> x[2] > 0.999 ? Double.NaN : 1, s -> 1),
        faulty("returns -Infinity at the point (0, 0, 0, 0, …)", x -> Math.log(x[0]), s -> -1),
        faulty("returns NaN at the point (0.25,", x -> x[0] == 0.25 ? Double.NaN : 1, s -> 1),
        faulty("threw ArrayIndexOutOfBoundsException", x -> x[99], s -> 0.5),
        faulty("did not answer", x -> fault(PluginFault.Kind.HUNG, "did not answer"), s -> 0),
        faulty(
            "exited with status 0",
            x -> 0,
            s -> fault(PluginFault.Kind.EXITED, "exited with status 0")));
  }

  static Stream<Integrand> awkwardButRight() {
    return Stream.of(
        new Plugin("heavy product", x -> powers(x, 3), s -> Math.pow(0.25, s)),
        new Plugin("rare event", x -> x[0] > 1 - 1e-9 ? 1 : 0, s -> 1e-9),
        new Plugin("narrow spike", x -> x[0] < 1e-4 ? 1e4 : 0, s -> 1),
        new Plugin("pole", x -> Math.pow(1 - x[0], -0.9), s -> 10),
        new Plugin("lognormal", x -> Math.exp(3 * InverseNormal.of(x[0])), s -> Math.exp(4.5)),
        new Plugin("zero", x -> 0, s -> 0),
        new Plugin("rounded", x -> Math.PI, s -> (float) Math.PI),
        new Plugin("in step with the net", x -> Math.cos(Math.PI * 0x1p17 * x[0]), s -> 0));
  }

  @ParameterizedTest
  @MethodSource("faulty")
  @Tag("slow")
  void aFaultyIntegrandIsBlamedAndTheGeneratorIsNot(Integrand integrand, String blame) {
    Finding finding = run(SOBOL, 8, List.of(integrand, SUM));
    assertThat(finding.status()).isEqualTo(Status.SKIPPED);
    assertThat(finding.summary())
        .contains("The integrand suspect " + blame, "its own fault", "On 1 other integrand");
    assertThat(finding.figures()).containsEntry("blamedIntegrands", 1L);
  }

  @ParameterizedTest
  @MethodSource("awkwardButRight")
  void heavyTailsBlameNobody(Integrand integrand) {
    Finding finding = run(SOBOL, 32, List.of(integrand));
    assertThat(finding.figures()).as(finding.summary()).containsEntry("blamedIntegrands", 0L);
    assertThat(finding.status()).isIn(Status.PASS, Status.SKIPPED);
  }

  @Test
  @Tag("slow")
  void everyBuiltInIntegrandSurvivesTheAudit() {
    Finding finding = run(SOBOL, 12, Integrands.builtIns());
    assertThat(finding.status()).as(finding.summary()).isEqualTo(Status.PASS);
    assertThat(finding.summary()).contains("of 25 integrands");
  }

  @Test
  void aBiasedGeneratorStillWarnsBesideAFaultyIntegrand() {
    Generator biased = IntegrationChecksTest.altered(1 << 20, x -> x[0] *= 0.9);
    Finding finding = run(biased, 4, List.of(new Plugin("suspect", x -> 1, s -> 2), SUM));
    assertThat(finding.status()).isEqualTo(Status.WARN);
    assertThat(finding.summary()).contains("most of all on sum", "The integrand suspect");
  }

  @Test
  void anIntegrandWithTooManyDimensionsIsLeftOut() {
    Finding finding = run(SOBOL, 2, List.of(Integrands.builtIn("boltzmann")));
    assertThat(finding.status()).isEqualTo(Status.SKIPPED);
    assertThat(finding.summary()).contains("boltzmann needs 5 dimensions");
  }

  @Test
  void anIntegrandThatStatesNoIntegralIsLeftOutAndNotBlamed() {
    Integrand unknown =
        new Integrand() {
          @Override
          public String id() {
            return "payoff";
          }

          @Override
          public double value(double[] x) {
            return x[0];
          }
        };
    Finding finding = run(SOBOL, 2, List.of(unknown, SUM));
    assertThat(finding.status()).isEqualTo(Status.PASS);
    assertThat(finding.summary()).contains("payoff states no integral");
    assertThat(finding.figures()).containsEntry("blamedIntegrands", 0L);
  }

  private static Finding run(Generator generator, int dimension, List<Integrand> integrands) {
    List<GuardedIntegrand> samplers =
        integrands.stream().<GuardedIntegrand>map(InProcessIntegrand::new).toList();
    CheckContext context =
        new CheckContext(
            new InProcessGenerator(generator),
            dimension,
            1,
            BatterySizes.STANDARD,
            samplers,
            ParallelRunner.SERIAL);
    return IntegrationChecksTest.run(new PluginIntegrandsCheck(), context);
  }

  private static Arguments faulty(
      String blame, ToDoubleFunction<double[]> f, IntToDoubleFunction stated) {
    return Arguments.of(new Plugin("suspect", f, stated), blame);
  }

  private static double powers(double[] x, int power) {
    return Math.pow(Arrays.stream(x).reduce(1, (a, b) -> a * b), power);
  }

  private static double fault(PluginFault.Kind kind, String message) {
    throw new PluginFault(kind, message, "");
  }
}
