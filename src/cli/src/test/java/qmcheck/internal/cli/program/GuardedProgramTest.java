package qmcheck.internal.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.generators.InputException;
import qmcheck.internal.cli.Processes;
import qmcheck.internal.cli.process.Supervisor;
import qmcheck.internal.source.GuardedGenerator;
import qmcheck.internal.source.GuardedStream;
import qmcheck.internal.source.PluginFault;

@DisabledOnOs(OS.WINDOWS)
class GuardedProgramTest {
  /** Prints the points 0.(i + skip)1 for i below $1, where skip is $2. */
  private static final String COUNTER =
      "i=0; while [ $i -lt $1 ]; do echo 0.$((i + ${2:-0}))1; i=$((i + 1)); done";

  private final Supervisor supervisor = new Supervisor();
  private Duration timeout = Duration.ofSeconds(60);
  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    supervisor.close();
    Processes.assertNoneLeft();
  }

  @Test
  void heldPointsNeedNoSecondStart() throws IOException {
    GuardedGenerator guarded = script(COUNTER, "{points} 0 {dim}");
    assertThat(draw(guarded.open(1, 8, 1), 3)).containsExactly(0.01, 0.11, 0.21);
    assertThat(draw(guarded.open(1, 8, 2), 2)).containsExactly(0.01, 0.11);
    assertThat(starts()).containsExactly("8 0 1");
    assertThat(draw(guarded.open(1, 8, 1), 5)).containsExactly(0.01, 0.11, 0.21, 0.31, 0.41);
    assertThat(starts()).hasSize(2);
  }

  @Test
  void anotherSizeOrSeedOrAReopeningStartsAfresh() throws IOException {
    GuardedGenerator guarded = script(COUNTER, "{points} 0 {dim} {seed}");
    draw(guarded.open(1, 8, 1), 8);
    draw(guarded.open(1, 4, 1), 4);
    draw(guarded.open(1, 8, 2), 8);
    draw(guarded.reopen(1, 8, 1), 8);
    assertThat(starts()).containsExactly("8 0 1 1", "4 0 1 1", "8 0 1 2", "8 0 1 1");
  }

  @Test
  void anEndlessProgramServesEverySizeAndDiesWithItsCursor() throws IOException {
    GuardedGenerator guarded = script("sleep 300 & echo $! >\"$0.pid\"; yes 0.5", "{dim}");
    assertThat(draw(guarded.open(1, 1L << 33, 1), 100)).hasSize(100).containsOnly(0.5);
    Processes.assertEnds(Long.parseLong(Files.readString(folder.resolve("gen.sh.pid")).strip()));
    draw(guarded.open(1, 50, 1), 50);
    assertThat(starts()).hasSize(1);
  }

  @Test
  void aSeekStartsTheProgramAtTheNextDraw() throws IOException {
    GuardedStream cursor = script(COUNTER, "{points} {skip} {dim}").open(1, 9, 1);
    cursor.seek(2);
    cursor.seek(6);
    assertThat(draw(cursor, 3)).containsExactly(0.61, 0.71, 0.81);
    assertThat(starts()).containsExactly("3 6 1");
    assertThat(script(COUNTER, "{points} 0 {dim}").open(1, 9, 1).seekable()).isFalse();
  }

  @Test
  void withoutDimTheOutputGivesTheDimension() throws IOException {
    GuardedGenerator guarded = script("yes 0.25,0.5,0.75", "");
    assertThat(guarded.profile().maxDimension()).isEqualTo(3);
    try (GuardedStream cursor = guarded.open(2, 4, 1)) {
      assertThat(cursor.steps(1)[0]).containsExactly(0.25, 0.5);
    }
  }

  @Test
  void valuesOutOfRangeReachTheBattery() throws IOException {
    GuardedGenerator guarded =
        script("printf '0.5\\n1.0\\nnan\\n-0.25\\nall done\\n'", "{dim} {points}");
    assertThat(draw(guarded.open(1, 4, 1), 4)).containsExactly(0.5, 1, Double.NaN, -0.25);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "echo 0.5; exit 3                 # EXITED     # exited with status 3 after 1 point",
        "yes 0.5 | head -n 8; exit 4      # EXITED     # exited with status 4 after 8 points",
        "yes 0.5 | head -n 6              # BAD_OUTPUT # too few points: 6 of the 8",
        "sleep 300 & echo 0.5             # BAD_OUTPUT # too few points: 1 of the 8",
        "yes 0.5 0.5                      # BAD_OUTPUT # printed 2 numbers on a line",
        "yes 0.5 | head -n 5; echo oops   # BAD_OUTPUT # line 6",
        "echo 0.5; sleep 300              # HUNG       # printed no point for 1.5 s",
        "while sleep 0.1; do echo; done   # HUNG       # printed no point",
        "yes 0.5 | head -n 8; sleep 300   # HUNG       # did not exit",
        "yes last words >&2               # FLOODED    # printed more than"
      })
  @Tag("slow")
  void aFaultComesWithTheEndOfStandardError(String body, PluginFault.Kind kind, String message)
      throws IOException {
    timeout = kind == PluginFault.Kind.HUNG ? Duration.ofMillis(1500) : timeout;
    GuardedGenerator guarded = script("echo last words >&2; " + body, "{dim} {points}");
    PluginFault fault =
        catchThrowableOfType(PluginFault.class, () -> draw(guarded.open(1, 8, 1), 8));
    assertThat(fault.getMessage()).contains(message);
    assertThat(fault.kind()).isEqualTo(kind);
    assertThat(fault.detail()).contains("last words");
  }

  @Test
  void aProgramThatCannotBeStartedIsBadInput() throws IOException {
    assertThatThrownBy(() -> Program.of("no-such-program {dim}", supervisor, timeout))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not on the PATH");
    Path script = Files.writeString(folder.resolve("gen"), "#!/no/such/python\n");
    assertThatThrownBy(() -> Program.of("'" + script + "' {dim}", supervisor, timeout))
        .hasMessageContaining("not executable");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    assertThatThrownBy(() -> Program.of("'" + script + "' {dim}", supervisor, timeout))
        .hasMessageContaining("names /no/such/python");
  }

  private GuardedGenerator script(String body, String arguments) throws IOException {
    Path script = Files.writeString(folder.resolve("gen.sh"), "echo $* >>\"$0.log\"\n" + body);
    Program program = Program.of("sh '" + script + "' " + arguments, supervisor, timeout);
    return new GuardedProgram(program, UnaryOperator.identity());
  }

  /** Returns the arguments of each start so far. */
  private List<String> starts() throws IOException {
    return Files.readAllLines(folder.resolve("gen.sh.log"));
  }

  private static double[] draw(GuardedStream cursor, int count) {
    try (cursor) {
      return Arrays.stream(cursor.steps(count)).mapToDouble(x -> x[0]).toArray();
    }
  }
}
