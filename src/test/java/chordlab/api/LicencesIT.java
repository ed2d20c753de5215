package chordlab.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The list of third-party licences against what the runnable jar really contains. */
class LicencesIT {
  private static final Path LIST = Path.of("licenses/THIRD-PARTY.md");

  private static List<String> entries() throws IOException {
    try (var jar = new ZipFile("target/chordlab.jar")) {
      return jar.stream()
          .map(ZipEntry::getName)
          .map(name -> name.replaceFirst("^META-INF/versions/\\d+/", ""))
          .toList();
    }
  }

  private static List<String> inTable(String regex) throws IOException {
    return Files.readAllLines(LIST).stream()
        .filter(line -> line.startsWith("|"))
        .flatMap(row -> Pattern.compile(regex).matcher(row).results())
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void allForeignCodeLiesInAListedFolder() throws IOException {
    List<String> folders = inTable("`([^`]+/)`");
    assertThat(entries())
        .filteredOn(
            name -> name.matches(".*\\.(class|js|css|ttf)") && !name.startsWith("chordlab/"))
        .isNotEmpty()
        .filteredOn(name -> folders.stream().noneMatch(name::startsWith))
        .isEmpty();
  }

  /** This finds a new artifact whose classes lie below the folder of a listed one. */
  @Test
  void everyArtifactThatNamesItselfIsListed() throws IOException {
    String descriptor = "META-INF/maven/([^/]+)/([^/]+)/pom\\.properties";
    assertThat(entries())
        .filteredOn(name -> name.matches(descriptor) && !name.contains("/chordlab/"))
        .map(name -> name.replaceFirst(descriptor, "$1:$2"))
        .isNotEmpty()
        .isSubsetOf(inTable("`([^`]+:[^`]+)`"));
  }

  @Test
  void theJarCarriesTheListAndEveryLicenceText() throws IOException {
    assertThat(entries())
        .filteredOn(name -> name.startsWith("META-INF/licenses/"))
        .map(name -> name.substring("META-INF/licenses/".length()))
        .contains("THIRD-PARTY.md", "LICENSE", "EPL-1.0.txt")
        .containsAll(inTable("]\\(([^)]+)\\)"));
  }
}
