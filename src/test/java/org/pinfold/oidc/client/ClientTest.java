package org.pinfold.oidc.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.platform.secret.Bearer;

class ClientTest {
  private static final String PROJECT = "https://id.example.com";

  @Test
  void aBackEndNeedsNoRedirectUriAndHasNoHomePage() {
    Client backEnd = UnsavedClient.with(Map.of("redirectUris", List.of()));

    assertThat(backEnd.hasSecret(new Bearer("secret"), Instant.EPOCH)).isTrue();
    assertThat(backEnd.settings().redirectUris().allow("")).isFalse();
    assertThat(backEnd.homeUrl(PROJECT)).isEmpty();
  }

  @Test
  void aPublicClientWithoutARedirectUriCouldDoNothing() {
    assertThatThrownBy(
            () ->
                UnsavedClient.with(
                    Map.of("redirectUris", List.of(), "tokenEndpointAuthMethod", "none")))
        .hasMessageStartingWith("redirectUris must list");
  }

  @Test
  void homePageIsTheLoginUriOrElseTheFirstWebAddress() {
    assertThat(
            UnsavedClient.with(
                    Map.of(
                        "redirectUris", List.of("com.example.app:/cb", UnsavedClient.REDIRECT_URI)))
                .homeUrl(PROJECT))
        .contains("https://app.example.com/");
    assertThat(
            UnsavedClient.with(Map.of("initiateLoginUri", "https://app.example.com/login"))
                .homeUrl(PROJECT))
        .contains("https://app.example.com/login?iss=https%3A%2F%2Fid.example.com");
  }

  @Test
  void oneThatNeedsConsentMayNotVerifyUsersByDefault() {
    assertThat(UnsavedClient.with(Map.of()).canVerifyUsers()).isTrue();
    assertThat(UnsavedClient.with(Map.of("requireConsent", true)).canVerifyUsers()).isFalse();
  }

  @Test
  void aRefusedChangeLeavesTheApplicationsSettings() {
    Client client = UnsavedClient.with(Map.of());

    assertThatThrownBy(
            () ->
                client.change(
                    Json.createObjectBuilder().add("name", "Other").add("nmae", "Typo").build()))
        .hasMessageStartingWith("nmae is not a setting");
    assertThat(client.name()).isEqualTo("Shop");
  }

  @Test
  void thePreviousSecretWorksUntilTheOverlapEnds() {
    Client client = UnsavedClient.with(Map.of());
    client.rotateSecret(new Bearer("next"), IssuedBy.NOBODY, Instant.EPOCH, Duration.ofSeconds(10));

    assertThat(client.hasSecret(new Bearer("secret"), Instant.ofEpochSecond(9))).isTrue();
    assertThat(client.hasSecret(new Bearer("secret"), Instant.ofEpochSecond(10))).isFalse();
    assertThat(client.hasSecret(new Bearer("next"), Instant.ofEpochSecond(10))).isTrue();
  }
}
