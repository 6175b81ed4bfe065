package org.pinfold.client.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.client.http.JdkTransport;
import org.pinfold.client.http.Transport;
import org.pinfold.client.sdk.Status.Code;

class SdkWithoutServerTest {
  private static final URI PROJECT = URI.create("http://localhost/p/first");
  private static final Transport NO_REQUESTS =
      request -> {
        throw new AssertionError("A request was sent");
      };

  @TempDir Path directory;

  private Path file() {
    return directory.resolve("users.json");
  }

  private PinfoldSdk sdk() {
    return new PinfoldSdk(PROJECT, new FileStorage(file()), NO_REQUESTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1234560",
        "123 4560",
        " 123-456-0\n",
        "123\u00A04560",
        "123\u20134560",
        "１２３４５６０",
        "١٢٣٤٥٦٠",
        "0000000"
      })
  void accessNumberIsReadAsPeopleTypeIt(String typed) {
    assertThat(sdk().checkAccessNumber(typed).code()).isEqualTo(Code.OK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1234561", "2134560", "123456", "12345600", "", "123456O", "0000060"})
  void wrongAccessNumberIsNoticedWithoutARequest(String typed) {
    assertThat(sdk().checkAccessNumber(typed).code()).isEqualTo(Code.INCORRECT_ACCESS_NUMBER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\": 1, \"users\": [|not a JSON object",
        "null|not a JSON object",
        "{\"users\": []}|no valid version",
        "{\"version\": 2, \"users\": []}|needs a newer Pinfold client",
        "{\"version\": 1, \"users\": [1]}|no valid users",
        "{\"version\": 1, \"users\": [{\"state\": \"REGISTERED\", \"curve\": \"BLS381\", \"token\": \"0401\"}]}|no valid token"
      })
  void unreadableStoreIsNamedAndNeverWrittenOver(String content, String reason) throws IOException {
    Files.writeString(file(), content);

    Status status = sdk().startRegistration(sdk().makeNewUser("first@example.com"));

    assertThat(status.code()).isEqualTo(Code.STORAGE_ERROR);
    assertThat(status.message()).contains(file().toString(), reason);
    assertThat(file()).hasContent(content);
  }

  @Test
  void storeOfFormatOneIsReadAlsoWithAByteOrderMark() throws IOException {
    Files.writeString(
        file(),
        "\uFEFF"
            + """
            {"version": 1, "users": [{"project": "http://localhost/p/first", "userId": "first@example.com",
              "deviceName": "Desk", "mpinId": "7b7d", "curve": "BLS381", "pinLength": 4, "state": "BLOCKED"}]}""");

    PinfoldSdk otherSpelling =
        new PinfoldSdk(
            URI.create("HTTP://LocalHost:80/p/first/"), new FileStorage(file()), NO_REQUESTS);

    assertThat(otherSpelling.listUsers().value()).hasToString("[User[first@example.com, BLOCKED]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://example.com",
        "http://127.0.0.1.example.com",
        "localhost:8080",
        "https://user@example.com",
        "https://example.com/?a=b"
      })
  void projectUrlThatWouldExposeSecretsIsRefused(String url) {
    assertThatThrownBy(() -> new PinfoldSdk(URI.create(url), new FileStorage(file()), NO_REQUESTS))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void routeOnPlainHttpIsNotFollowed() {
    Transport settingsOnly =
        request -> {
          assertThat(request.url().getHost()).isEqualTo("localhost");
          return new Transport.Response(
              200, Map.of(), "{\"pinLength\": 4, \"registerURL\": \"http://example.com/user\"}");
        };
    PinfoldSdk sdk = new PinfoldSdk(PROJECT, new FileStorage(file()), settingsOnly);

    assertThat(sdk.startRegistration(sdk.makeNewUser("first@example.com")).message())
        .contains("neither https nor on loopback");
  }

  @Test
  void silentServerTimesOut() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      PinfoldSdk sdk =
          new PinfoldSdk(
              URI.create("http://127.0.0.1:" + silent.getLocalPort()),
              new FileStorage(file()),
              new JdkTransport(Duration.ofMillis(200)));

      assertThat(sdk.startRegistration(sdk.makeNewUser("first@example.com")).code())
          .isEqualTo(Code.NETWORK_ERROR);
    }
  }
}
