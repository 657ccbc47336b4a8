package qmcheck.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * An entry of src/libraries/generators.json.
 *
 * @param debianPackage empty unless the library is installed from Debian
 */
record Library(String name, String version, String debianPackage, List<Run> generators) {
  static final Path FOLDER = Path.of("../libraries").toAbsolutePath().normalize();

  Library {
    debianPackage = Objects.requireNonNullElse(debianPackage, "");
  }

  /**
   * One run of the quick battery, and what it must give.
   *
   * @param source the SOURCE and its options, for a shell in {@link #FOLDER}
   * @param recognised parts of the name that the points must be given; none if they have no name
   * @param randomization what the randomization must be called, if there is one
   * @param findings every warning and failure that is no symptom of another
   */
  record Run(
      String name,
      String source,
      int dimension,
      String verdict,
      List<String> recognised,
      String randomization,
      List<Expected> findings) {
    Run {
      randomization = Objects.requireNonNullElse(randomization, "");
      findings = Objects.requireNonNullElse(findings, List.of());
    }
  }

  /**
   * A finding.
   *
   * @param cause the id of its cause, or empty if it must name none
   * @param says part of its summary or witness
   * @param byChance whether it is a warning that depends on the timing of threads, and may not show
   * @param confirmedBy the program in confirm/ that shows the same without qmcheck
   */
  record Expected(String check, String cause, String says, boolean byChance, String confirmedBy) {
    Expected {
      cause = Objects.requireNonNullElse(cause, "");
      says = Objects.requireNonNullElse(says, "");
      Objects.requireNonNull(confirmedBy, check + " is not confirmed");
    }
  }

  static List<Library> all() throws IOException {
    return List.of(
        new ObjectMapper().readValue(FOLDER.resolve("generators.json").toFile(), Library[].class));
  }

  static Path confirmation(String file) {
    return FOLDER.resolve("confirm").resolve(file);
  }
}
