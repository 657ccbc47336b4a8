package qmcheck.internal.cli.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.example.fixture.Unruly;
import org.example.fixture.VanDerCorput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import qmcheck.api.Generator;
import qmcheck.generators.Generators;
import qmcheck.internal.cli.PluginJar;
import qmcheck.internal.cli.Processes;
import qmcheck.internal.cli.plugin.Plugin;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedIntegrand;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.InProcessGenerator;
import qmcheck.internal.source.PluginFault;
import qmcheck.internal.source.PluginFault.Kind;

@Tag("slow")
class WorkerGeneratorTest {
  private static final Duration AMPLE = Duration.ofSeconds(60);

  /** Long enough for a busy machine to load a plugin. */
  private static final Duration SHORT = Duration.ofSeconds(3);

  private final Supervisor supervisor = new Supervisor();
  private final List<String> notes = new ArrayList<>();
  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    supervisor.close();
    Processes.assertNoneLeft();
  }

  @Test
  void answersAsTheGeneratorDoesInThisJvm() {
    Worker worker = worker(AMPLE);
    for (Generator generator : Generators.builtIns()) {
      GuardedGenerator remote = new WorkerGenerator(worker, Target.builtIn(generator.id()));
      GuardedGenerator local = new InProcessGenerator(generator);
      assertThat(remote.profile()).isEqualTo(local.profile());
      assertThat(remote.claims(5)).isEqualTo(local.claims(5));
      assertThat(remote.generatingMatrices(5, 7))
          .usingRecursiveComparison()
          .isEqualTo(local.generatingMatrices(5, 7));
      try (GuardedStream far = remote.open(5, 1024, 7);
          GuardedStream near = local.open(5, 1024, 7)) {
        assertThat(far.seekable()).isEqualTo(near.seekable());
        assertThat(far.steps(3)).isDeepEqualTo(near.steps(3));
        assertThat(far.fill(0)).isEmpty();
        assertThat(far.fill(100)).isDeepEqualTo(near.fill(100));
      }
    }
  }

  @Test
  void keepsStreamsApartAcrossChunksAndFarSeeks() {
    GuardedGenerator remote = new WorkerGenerator(worker(AMPLE), Target.builtIn("sobol-shift"));
    GuardedGenerator local = new InProcessGenerator(Generators.builtIn("sobol-shift"));
    try (GuardedStream wide = remote.open(20_001, 1000, 1);
        GuardedStream narrow = remote.open(3, 1L << 33, 2);
        GuardedStream expectedWide = local.open(20_001, 1000, 1);
        GuardedStream expectedNarrow = local.open(3, 1L << 33, 2)) {
      narrow.seek(1L << 32);
      expectedNarrow.seek(1L << 32);
      assertThat(Arrays.deepEquals(wide.fill(500), expectedWide.fill(500))).isTrue();
      assertThat(Arrays.deepEquals(narrow.steps(50_000), expectedNarrow.steps(50_000))).isTrue();
      assertThat(Arrays.deepEquals(wide.steps(3), expectedWide.steps(3))).isTrue();
    }
    assertThat(remote.time(3, 1, 256, 10)).hasSize(10);
  }

  @Test
  void anUnwrittenCoordinateArrivesAsSuch() {
    try (GuardedStream cursor = guarded(Unruly.WritesNothing.class, AMPLE).open(1, 2, 1)) {
      assertThat(GuardedStream.unwritten(cursor.steps(1)[0][0])).isTrue();
      assertThat(GuardedStream.unwritten(cursor.fill(1)[0][0])).isTrue();
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(Unruly.Throws.class, Kind.THREW, "IllegalStateException: no state", "misbehave"),
        arguments(Unruly.Overflows.class, Kind.THREW, "StackOverflowError", "misbehave"),
        arguments(Unruly.Hangs.class, Kind.HUNG, "for 3 s", "waiting for a lock"),
        arguments(Unruly.Spins.class, Kind.HUNG, "--timeout", ""),
        arguments(Unruly.Exits.class, Kind.EXITED, "exited with status 0", "giving up"),
        arguments(Unruly.Halts.class, Kind.EXITED, "exited with status 7", ""),
        arguments(Unruly.Hoards.class, Kind.OUT_OF_MEMORY, "ran out of memory", "heap space"),
        arguments(Unruly.Floods.class, Kind.FLOODED, "printed more than 8 MiB", "debug debug"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesAFaultAndThenServesAgain(Class<?> type, Kind kind, String message, String detail) {
    GuardedGenerator guarded = guarded(type, kind == Kind.HUNG ? SHORT : AMPLE);
    try (GuardedStream cursor = guarded.open(1, 100, 1)) {
      PluginFault fault = catchThrowableOfType(PluginFault.class, () -> cursor.fill(100));
      assertThat(fault.kind()).isEqualTo(kind);
      assertThat(fault.getMessage()).contains(message);
      assertThat(fault.detail()).contains(detail).doesNotContain("incubator");
    }
    try (GuardedStream cursor = guarded.open(1, 4, 1)) {
      assertThat(cursor.steps(4)).isDeepEqualTo(new double[][] {{0}, {0.5}, {0.25}, {0.75}});
    }
  }

  @Test
  void aCursorOfADeadWorkerRepeatsTheCause() {
    GuardedGenerator guarded = guarded(Unruly.Halts.class, AMPLE);
    try (GuardedStream bystander = guarded.open(1, 100, 1);
        GuardedStream culprit = guarded.open(1, 100, 1)) {
      assertThatThrownBy(() -> culprit.steps(100)).hasMessage("exited with status 7");
      guarded.open(1, 1, 1).close();
      assertThatThrownBy(() -> bystander.steps(1)).hasMessage("exited with status 7");
    }
  }

  @Test
  void aSlowBlockIsNotAHang() {
    int count = VanDerCorput.TROUBLE + (int) (1.5 * SHORT.toMillis() / Unruly.Slow.MILLIS);
    try (GuardedStream cursor = guarded(Unruly.Slow.class, SHORT).open(1, count, 1)) {
      assertThat(cursor.fill(count)).isDeepEqualTo(vanDerCorput(count));
    }
    assertThat(notes).singleElement().asString().contains("is slow");
  }

  @Test
  void theStandardStreamsCannotDisturbThePoints() {
    try (GuardedGenerator guarded = guarded(Unruly.Noisy.class, AMPLE)) {
      for (int round = 0; round < 2; round++) {
        try (GuardedStream cursor = guarded.open(1, 50, 1)) {
          assertThat(cursor.steps(50)).isDeepEqualTo(vanDerCorput(50));
        }
      }
    }
    assertThat(notes).singleElement().asString().contains("printed text", "raw");
  }

  @Test
  void aPluginFindsTheServicesOfTheJdk() {
    try (GuardedGenerator guarded = guarded(Unruly.NeedsJdkService.class, AMPLE);
        GuardedStream cursor = guarded.open(1, 20, 1)) {
      assertThat(cursor.steps(20)).isDeepEqualTo(vanDerCorput(20));
    }
    assertThat(notes).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOrphanOfTheWorkerIsKilled() {
    try (GuardedStream cursor = guarded(Unruly.Abandons.class, AMPLE).open(1, 100, 1)) {
      String detail = catchThrowableOfType(PluginFault.class, () -> cursor.steps(100)).detail();
      Processes.assertEnds(Long.parseLong(detail.substring(detail.lastIndexOf('\n') + 1)));
    }
  }

  @Test
  void anIntegrandAnswersInChunksAndSurvivesItsOwnDeath() {
    GuardedIntegrand square =
        new WorkerIntegrand(worker(AMPLE), target(Unruly.Square.class), "square");
    assertThat(square.statement(8))
        .isEqualTo(
            new GuardedIntegrand.Statement(3, OptionalDouble.of(1.0 / 3), OptionalDouble.empty()));
    assertThatThrownBy(() -> square.values(new double[][] {{-1}}))
        .hasMessage("exited with status 9");
    double[][] points = vanDerCorput(300_000);
    assertThat(square.values(points))
        .isEqualTo(Stream.of(points).mapToDouble(x -> x[0] * x[0]).toArray());
  }

  private Worker worker(Duration timeout) {
    return new Workers(supervisor, timeout, List.of("-Xmx256m"), "python3", notes::add)
        .create("The plugin");
  }

  private Target target(Class<?> provider) {
    Path jar = PluginJar.of(provider).write(folder.resolve("plugin.jar"));
    return Target.provider(new Plugin(jar, List.of()), provider.getName());
  }

  private GuardedGenerator guarded(Class<?> generator, Duration timeout) {
    return new WorkerGenerator(worker(timeout), target(generator));
  }

  private static double[][] vanDerCorput(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new double[] {VanDerCorput.at(i)})
        .toArray(double[][]::new);
  }
}
