package org.pinfold.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pinfold.fixture.Terminal;
import org.pinfold.fixture.TestProject;
import org.pinfold.fixture.WaitingPage;
import org.pinfold.harness.ServerTest;

/** The client jar, as a project outside this one sees it. */
class ClientJarIT extends ServerTest {
  private static final String APPLICATION =
      """
      import java.net.URI;
      import java.nio.file.Path;
      import java.util.HashMap;
      import java.util.List;
      import java.util.Map;
      import org.pinfold.client.RelyingParty;

      public class Application {
        public static void main(String[] given) throws Exception {
          var sdk = SigningIn.open(URI.create(given[0]), Path.of(given[1]));
          char[] pin = "2580".toCharArray();
          System.out.println(Enrolling.enrol(sdk, given[2], given[3], pin).code());
          var user = sdk.listUsers().value().get(0);
          System.out.println(SigningIn.greet(sdk, user, pin));
          System.out.println(SigningIn.signBrowserIn(sdk, user, pin, given[4]).code());

          var party = new RelyingParty(URI.create(given[0]), given[5], given[6], URI.create(given[7]));
          Map<String, String> session = new HashMap<>();
          var browser = java.net.http.HttpClient.newBuilder().cookieHandler(new java.net.CookieManager()).build();
          String page = get(browser, party.authorizationUrl(session)).body();
          sdk.finishAuthenticationAn(user, pin, attribute(page, "data-access-id"));
          String back = get(browser, URI.create(attribute(page, "data-continue-url"))).headers().firstValue("Location").get();
          party.validateAuthorization(session, URI.create(back).getRawQuery());
          System.out.println(party.email(session).get());
        }

        static java.net.http.HttpResponse<String> get(java.net.http.HttpClient browser, URI url) throws Exception {
          var reply = browser.send(java.net.http.HttpRequest.newBuilder(url).build(), java.net.http.HttpResponse.BodyHandlers.ofString());
          URI next = reply.headers().firstValue("Location").map(URI::create).orElse(null);
          return next != null && next.getAuthority().equals(url.getAuthority()) ? get(browser, next) : reply;
        }

        static String attribute(String page, String name) {
          return page.split(name + "=\\"")[1].split("\\"")[0];
        }
      }
      """;

  @TempDir Path directory;

  private static List<String> entries(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void jarHoldsNothingOfTheServerAndNoClassUnderAForeignName() throws IOException {
    assertThat(entries(Terminal.JAR))
        .filteredOn(name -> name.endsWith(".class"))
        .isNotEmpty()
        .allMatch(
            name ->
                name.matches(
                    "org/pinfold/(mpin|transport|client(/(sdk|http|cli|internal/(nimbus|minidev|asm|milagro|picocli)(/.+)?))?)/[^/]+"));
  }

  @Test
  void warHoldsNoCommandLine() throws IOException {
    assertThat(entries(Path.of("target/pinfold.war")))
        .anyMatch(name -> name.contains("client/RelyingParty"))
        .noneMatch(name -> name.contains("picocli") || name.matches(".*/client/cli/.+"));
  }

  @Test
  void manualsExamplesAndTheRelyingPartyWorkWithThatJarAlone() throws IOException {
    List<String> sources = new ArrayList<>(List.of(APPLICATION));
    Pattern.compile("(?s)```java\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/sdk.md")))
        .results()
        .forEach(block -> sources.add(block.group(1)));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-Werror",
                "-cp",
                Terminal.JAR.toString(),
                "-d",
                directory.toString()));
    for (String source : sources) {
      String name = source.replaceFirst("(?s).*?public class (\\w+).*", "$1");
      arguments.add(Files.writeString(directory.resolve(name + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();

    TestProject project = TestProject.custom(server());
    String user = TestProject.newAddress();
    Terminal terminal = new Terminal(directory);
    Terminal.Ended ended =
        terminal.execute(
            new byte[0],
            List.of(
                Terminal.JAVA,
                "-cp",
                Terminal.JAR + ":" + directory,
                "Application",
                project.url,
                terminal.store().toString(),
                user,
                project.activationToken(user),
                new WaitingPage(project).accessNumber(),
                project.client.id(),
                project.client.secret(),
                project.client.redirectUri()));

    assertThat(ended.exits(0).out().lines()).containsExactly("OK", "Hello, " + user, "OK", user);
  }
}
