package org.pinfold.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.fixture.Terminal;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.CommandResult;
import org.pinfold.harness.Launched;
import org.pinfold.harness.OwnServer;
import org.pinfold.harness.Slow;
import org.pinfold.platform.input.Fields;

/** The archive of {@code ./pinfold package}, unpacked outside the checkout. */
@OwnServer
@Slow
class ArchiveIT {
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir static Path directory;
  private static Path root;
  private static Path tools;

  @BeforeAll
  static void unpack() throws IOException, InterruptedException {
    String name = "pinfold-" + System.getProperty("it.version");
    String archive = "target/%s-%s.tar.gz".formatted(name, System.getProperty("it.platform"));
    Path parent = Files.createDirectory(directory.resolve("with space"));
    CommandResult.of(new ProcessBuilder("tar", "-xzf", archive, "-C", parent.toString())).ok();
    root = parent.resolve(name);

    // A PATH without Maven and Node.js. Only root needs the last two.
    tools = Files.createDirectory(directory.resolve("tools"));
    for (String tool : List.of("cat", "dirname", "sed", "unshare", "true")) {
      Path usual = Path.of("/usr/bin", tool);
      Files.createSymbolicLink(
          tools.resolve(tool), Files.exists(usual) ? usual : Path.of("/bin", tool));
    }
  }

  @Test
  void withAJdkAloneADeviceEnrolsAndSignsABrowserIn() {
    try (Launched pinfold =
        Launched.from(
            new Checkout(root), Map.of("PATH", tools.toString(), "JAVA_HOME", JAVA_HOME))) {
      TestProject project = TestProject.custom(pinfold);
      String code = project.activationToken("first@example.com");
      pinfold("enrol", "first@example.com", "--url", project.url, "--code", code).exits(0);
      WaitingPage browser = new WaitingPage(project);

      pinfold("approve", browser.accessNumber()).exits(0);

      assertThat(project.client.idToken(project.client.tokens(browser.collect())))
          .containsEntry("iss", project.url);
    }
  }

  @Test
  void commandsThatNeedTheSourcesSaySo() {
    assertThat(pinfold("help").exits(0).out()).contains("enrol").doesNotContain("bench");
    assertThat(pinfold("test").exits(2).err()).contains("needs Pinfold's sources");
  }

  @Test
  void billOfMaterialsNamesExactlyTheLibrariesThatArePacked() throws IOException {
    List<String> packed = new ArrayList<>(names(root.resolve("lib")));
    try (FileSystem war = FileSystems.newFileSystem(root.resolve("pinfold.war"))) {
      packed.addAll(names(war.getPath("WEB-INF/lib")));
    }
    packed.remove("pinfold-launcher");
    packed.addAll(
        Fields.parse(Files.readString(Path.of("package.json")))
            .json()
            .getJsonObject("dependencies")
            .keySet());

    assertThat(components().stream().map(component -> component.getString("name")))
        .contains("picocli")
        .filteredOn(name -> !name.equals("picocli"))
        .hasSameElementsAs(packed);
  }

  @Test
  void everyLibraryHasItsLicenceText() throws IOException {
    String notice = Files.readString(root.resolve("NOTICE"));
    for (JsonObject component : components()) {
      String name = component.getString("name");
      if (component.getString("purl").startsWith("pkg:npm/")) {
        assertThat(root.resolve("licenses/npm").resolve(name).resolve("LICENSE")).isNotEmptyFile();
      } else if (!component.getJsonArray("licenses").toString().contains("Apache")) {
        assertThat(notice).containsIgnoringCase("\n  " + name);
      }
    }
    for (String licence :
        notice.lines().filter(line -> line.matches(" {6}[\\w.-]+[.,] .*")).toList()) {
      assertThat(root.resolve("licenses/" + licence.strip().split("[.,] ", 2)[0] + ".txt"))
          .isNotEmptyFile();
    }
    try (FileSystem jar = FileSystems.newFileSystem(root.resolve("pinfold-client.jar"))) {
      assertThat(names(jar.getPath("META-INF/licenses")))
          .containsOnly("NOTICE", "Apache-2.0.txt", "BSD-3-Clause.txt");
    }
  }

  @Test
  void nothingNamesTheMachineThatBuiltItOrARegistry() throws IOException {
    assertThat(root.resolve("bom.json"))
        .content()
        .doesNotContain("repository_url", "download_url", "\"distribution");
    assertNoPathIn(root);
    for (String own : List.of("pinfold.war", "pinfold-client.jar", "lib/pinfold-launcher.jar")) {
      try (FileSystem zip = FileSystems.newFileSystem(root.resolve(own))) {
        assertNoPathIn(zip.getPath("/"));
      }
    }
  }

  private static void assertNoPathIn(Path tree) throws IOException {
    List<String> paths =
        List.of(
            Path.of("").toAbsolutePath() + "/",
            System.getProperty("user.home") + "/.m2",
            JAVA_HOME);
    try (Stream<Path> files = Files.walk(tree)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.toString().matches(".*\\.(jar|war|zip)")) {
          String content = Files.readString(file, ISO_8859_1);
          assertThat(paths).as(file.toString()).noneMatch(content::contains);
        }
      }
    }
  }

  private static Terminal.Ended pinfold(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of("env", "PATH=" + tools, "JAVA_HOME=" + JAVA_HOME, root + "/pinfold"));
    command.addAll(List.of(arguments));
    return new Terminal(directory).execute((PIN + "\n").getBytes(ISO_8859_1), command);
  }

  private static List<JsonObject> components() throws IOException {
    try (JsonReader reader = Json.createReader(Files.newBufferedReader(root.resolve("bom.json")))) {
      return reader.readObject().getJsonArray("components").getValuesAs(JsonObject.class);
    }
  }

  /** Those of a directory's files, a library's without its version. */
  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files
          .map(file -> file.getFileName().toString().replaceAll("(-\\d[\\w.-]*)?\\.(jar|zip)$", ""))
          .toList();
    }
  }
}
