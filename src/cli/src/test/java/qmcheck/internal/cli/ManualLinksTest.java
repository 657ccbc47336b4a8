package qmcheck.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ManualPage.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of("README.md", "CONTRIBUTING.md", "plugins/README.md")
                  .map(ManualPage.ROOT::resolve),
              docs.filter(file -> file.toString().endsWith(".md")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkWithinTheProjectLeadsSomewhere(Path file) {
    for (String link : ManualPage.read(file).links()) {
      if (link.startsWith("http")) {
        continue;
      }
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
      assertThat(target).as(link).exists();
      if (parts.length > 1) {
        assertThat(ManualPage.read(target).anchors()).as(link).contains(parts[1]);
      }
    }
  }

  @Test
  void everyPageIsLinkedFromAnother() throws IOException {
    Set<Path> linked = new HashSet<>();
    for (Path file : pages()) {
      ManualPage.read(file)
          .links()
          .forEach(link -> linked.add(file.resolveSibling(link.split("#", 2)[0]).normalize()));
    }
    assertThat(
            pages().stream().map(Path::normalize).filter(file -> file.toString().contains("docs")))
        .isSubsetOf(linked);
  }
}
