package qmcheck.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingModuleTest {
  @ParameterizedTest
  @ValueSource(strings = {"java.sql.Timestamp", "java.awt.geom.Point2D$Double"})
  void onlyAJdkCanSupplyAClassUnderJava(String name) {
    assertThat(MissingModule.advice(name, false).orElseThrow())
        .contains("JAVA_HOME")
        .doesNotContain("--classpath");
  }

  @ParameterizedTest
  @ValueSource(strings = {"javax.script.ScriptEngine", "javax.inject.Inject", "com.sun.jna.Native"})
  void aNameThatLibrariesUseTooGetsBothRemedies(String name) {
    assertThat(MissingModule.advice(name, false).orElseThrow())
        .contains("JAVA_HOME", "--classpath");
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.example.Table", "javassist.ClassPool", "sunflow.Sampler"})
  void aLibrarysClassIsNotBlamedOnTheRuntime(String name) {
    assertThat(MissingModule.advice(name, false)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"javax.inject.Inject", "java.lang.NoSuchClass"})
  void theJdkThatRunsTheTestsLacksNoModule(String name) {
    assertThat(MissingModule.advice(name)).isEmpty();
  }
}
