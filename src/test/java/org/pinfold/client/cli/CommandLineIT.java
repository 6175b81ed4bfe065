package org.pinfold.client.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pinfold.fixture.TestProject.PIN;
import static org.pinfold.fixture.TestProject.WRONG_PIN;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Inbox;
import org.pinfold.fixture.Terminal;
import org.pinfold.fixture.TestBrowser;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class CommandLineIT extends ServerTest {
  private final String user = TestProject.newAddress();
  @TempDir Path directory;
  private Terminal terminal;

  @BeforeEach
  void openTerminal() {
    terminal = new Terminal(directory);
  }

  @Test
  void scriptEnrolsLogsInAndGetsAnOtp() {
    TestProject project = TestProject.custom(server(), Map.of("otpEnabled", true));
    assertThat(terminal.enrol(project, user).out())
        .isEqualToIgnoringNewLines("Enrolled " + user + ".");

    String jwt =
        terminal
            .run(("\uFEFF" + PIN + "\r\n").getBytes(UTF_16LE), "login", "--json")
            .exits(0)
            .json()
            .getString("jwt");
    String otp = terminal.run("\uFEFF " + PIN + "\r\n", "otp").exits(0).out().strip();

    assertThat(TestClient.verified(jwt, project.url + "/.well-known/jwks"))
        .containsEntry("sub", user);
    project.backEnd("/otp/verify", Map.of("userId", user, "otp", otp)).ok();
    assertThat(terminal.run("", "list").exits(0).out()).contains(user, "REGISTERED", project.url);
  }

  @Test
  void exitCodesTellFailuresApartAndABlockedUserCanEnrolAgain() {
    TestProject project = TestProject.custom(server(), Map.of("maxAttempts", 2));
    terminal.enrol(project, user);

    terminal.run("", "logout").exits(1);
    terminal.run("", "login").exits(2);
    terminal.run(PIN, "approve", "123", "4561").exits(5);
    assertThat(terminal.run(WRONG_PIN, "login").exits(3).err()).contains("Attempts left: 1");
    JsonObject last = terminal.run(WRONG_PIN, "--json", "login").exits(4).json();
    assertThat(last.getString("status")).isEqualTo("INCORRECT_PIN");
    assertThat(last.getString("state")).isEqualTo("BLOCKED");

    terminal.enrol(project, user);
    terminal.run(PIN, "login", user).exits(0);
  }

  @Test
  void enrolmentByMailGoesOnWhereItStopped() {
    TestProject project = TestProject.email(server(), Map.of());
    terminal.run(PIN, "enrol", user, "--url", project.url, "--wait", "0").exits(6);
    TestBrowser browser = new TestBrowser();
    browser.submit(browser.get(new Inbox(server(), user).nextLink())).ok();

    terminal.run("12", "enrol", user).exits(2);

    assertThat(terminal.run(PIN, "enrol", user, "--json").exits(0).json().getString("state"))
        .isEqualTo("REGISTERED");
    terminal.run(PIN, "enrol", user).exits(1);
  }

  @Test
  void processesThatEnrolAtOnceLoseNoToken() {
    TestProject project = TestProject.custom(server());

    Http.atOnce(3, i -> terminal.enrol(project, i + user));

    terminal.run(PIN, "login").exits(2);
    terminal.run("", "delete", 0 + user).exits(0);
    assertThat(
            terminal
                .run("", "list", "--json")
                .json()
                .getJsonArray("users")
                .getValuesAs(JsonObject.class))
        .extracting(listed -> listed.getString("userId") + " " + listed.getString("state"))
        .containsExactlyInAnyOrder(1 + user + " REGISTERED", 2 + user + " REGISTERED");
  }

  @Test
  void misuseAndADamagedStoreAreExplained() throws IOException {
    assertThat(terminal.run("", "--help").exits(0).out()).contains("approve", "Exit codes");
    assertThat(terminal.run("", "list", "--json", "--colour").exits(2).json().getString("message"))
        .contains("--colour");
    assertThat(terminal.run("", "enrol", user).exits(2).err()).contains("--url");

    Files.writeString(terminal.store(), "{");
    assertThat(terminal.run("", "list").exits(8).err()).contains(terminal.store().toString());
  }

  @Test
  void launcherScriptHandsOverToTheJar() throws IOException {
    // In a checkout of its own, which has no sources that could call for a build.
    Path script =
        Files.copy(
            Path.of("pinfold"), directory.resolve("pinfold"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createFile(directory.resolve("pom.xml"));
    Files.createDirectories(directory.resolve("src/main/java/org/pinfold/client"));
    Files.createDirectories(directory.resolve("src/main/java/org/pinfold/mpin"));
    Files.copy(
        Terminal.JAR,
        Files.createDirectory(directory.resolve("target")).resolve("pinfold-client.jar"));

    Terminal.Ended ended =
        terminal.execute(new byte[0], List.of(script.toString(), "list", "--json"));

    assertThat(ended.exits(0).json().getJsonArray("users")).isEmpty();
  }
}
