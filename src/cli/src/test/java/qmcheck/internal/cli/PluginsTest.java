package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.primes.Primes;
import org.example.fixture.Unruly;
import org.example.fixture.VanDerCorput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import qmcheck.api.Generator;
import qmcheck.internal.cli.plugin.PluginPath;

/** What a user sees of a plugin that is broken, from the command line. */
@Tag("slow")
class PluginsTest {
  @TempDir Path folder;

  @AfterEach
  void leavesNoProcess() {
    Processes.assertNoneLeft();
  }

  @ParameterizedTest
  @CsvSource({
    "Throws, threw IllegalStateException: no state",
    "Hangs, hung",
    "Exits, exited with status 0",
    "Hoards, ran out of memory",
    "Floods, printed more than"
  })
  void aFaultFailsTheRunAndStillGetsAScorecard(String name, String message) throws Exception {
    Path jar = jar(Class.forName(Unruly.class.getName() + "$" + name));
    Outcome outcome =
        run(jar, "--timeout", name.equals("Hangs") ? 3 : 60, "--worker-option=-Xmx128m");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).contains("ERROR", message);
    assertThat(folder.resolve("report/index.html")).content().contains(message);
  }

  @Test
  void modestPrintingIsMentionedOnceAndKeptFromTheResults() {
    Outcome outcome = run(jar(Unruly.Noisy.class));
    assertThat(outcome.code()).isZero();
    assertThat(outcome.out()).doesNotContain("hello");
    assertThat(outcome.err()).containsOnlyOnce("printed text").doesNotContain("\033");
  }

  @Test
  void aJarWithNoServiceFileNamesTheFile() {
    run(jar()).assertRefused("plugin.jar has no META-INF/services/qmcheck.api.Generator");
    run("mine", "--classpath", jar()).assertRefused("'mine'", "plugin.jar has no META-INF");
  }

  @Test
  void aServiceFileThatNamesNothingOrAMissingClassIsRefused() {
    Path empty = PluginJar.of().register(Generator.class, "# none").write(folder.resolve("a.jar"));
    run(empty).assertRefused("a.jar names no generator");
    Path typo = PluginJar.of().register(Generator.class, "a.Typo").write(folder.resolve("b.jar"));
    run(typo).assertRefused("b.jar", "a.Typo not found");
  }

  @Test
  void aJarForANewerJavaNamesThatJava() {
    PluginJar jar = PluginJar.of(VanDerCorput.class).compiledFor(77, VanDerCorput.class);
    run(jar.write(folder.resolve("new.jar"))).assertRefused("new.jar needs Java 77", "JAVA_HOME");
  }

  @Test
  void aFileThatIsNoJarIsRefused() throws IOException {
    Path jar = Files.writeString(folder.resolve("text.jar"), "404 Not Found");
    run(jar).assertRefused("text.jar cannot be read as a JAR");
  }

  @Test
  void aConstructorThatThrowsFailsTheGenerator() {
    Outcome outcome = run(jar(Unruly.ThrowsWhenBuilt.class));
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(folder.resolve("report/index.html")).content().contains("no licence", "loading");
    Outcome points = Outcome.of("points", jar(Unruly.ThrowsWhenBuilt.class));
    assertThat(points.code()).isEqualTo(1);
    assertThat(points.err()).contains("no licence", "while loading", "plugin.jar");
  }

  @Test
  void aPluginSeesOnlyTheLibrariesThatItIsGiven() {
    Path jar = jar(Unruly.NeedsLibrary.class);
    run(jar).assertRefused("needs the class org.apache.commons.math3.primes.Primes");
    Outcome given = run(jar, "--classpath", PluginPath.locationOf(Primes.class));
    assertThat(given.code()).isZero();
    assertThat(given.out()).contains("prime 11");
  }

  @Test
  void brokenPluginsAreMentionedAndStopNoOther() throws IOException {
    Path text = Files.writeString(folder.resolve("text.jar"), "404 Not Found");
    Path jar = jar(Unruly.ExitsWhenInitialized.class, VanDerCorput.class);
    String classpath = text + File.pathSeparator + jar;
    Outcome outcome = Outcome.of("points", "VanDerCorput", "--points", 2, "-cp", classpath);
    assertThat(outcome.out()).isEqualTo("0.0\n0.5\n");
    assertThat(outcome.err()).contains("text.jar cannot be read", "exited with status 0");
  }

  @Test
  void aDuplicateIdNamesBothJars() {
    Path first = PluginJar.of(VanDerCorput.class).write(folder.resolve("a.jar"));
    Path second = jar(VanDerCorput.class, Unruly.Impostor.class);
    run("VanDerCorput", "-cp", first, "-cp", second).assertRefused("a.jar", "plugin.jar");
    run("sobol", "-cp", second).assertRefused("built-in", "plugin.jar");
  }

  @Test
  void aCopyOfAPluginIsNoDuplicate() throws IOException {
    Files.copy(jar(VanDerCorput.class, Unruly.Square.class), folder.resolve("copy.jar"));
    Outcome outcome = Outcome.of("list", "--classpath", folder + File.separator + "*");
    assertThat(outcome.out()).containsOnlyOnce("VanDerCorput").containsOnlyOnce("  square ");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void severalGeneratorsAreComparedAndABrokenOneKeepsItsRow() {
    Path jar = jar(VanDerCorput.class, Unruly.ThrowsWhenBuilt.class);
    Outcome outcome = run(jar);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.out()).containsPattern("PASS +VanDerCorput").contains("no licence");
    assertThat(folder.resolve("report/result.json")).content().contains("plugin.jar#VanDerCorput");
    assertThat(run(jar + "#VanDerCorput").code()).isZero();
    Outcome.of("points", jar).assertRefused("holds several generators", "#VanDerCorput");
  }

  private Path jar(Class<?>... providers) {
    return PluginJar.of(providers).write(folder.resolve("plugin.jar"));
  }

  private Outcome run(Object source, Object... options) {
    return Outcome.ofQuickRun(source, folder.resolve("report"), options);
  }
}
