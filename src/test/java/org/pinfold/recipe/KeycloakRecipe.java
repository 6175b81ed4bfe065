package org.pinfold.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pinfold.browser.PinPadPage;
import org.pinfold.harness.Keycloak;
import org.pinfold.recipe.SamlApplication.Assertion;

class KeycloakRecipe extends RecipeCase {
  private final Keycloak keycloak = new Keycloak();
  private final String protocols = keycloak.url() + "/realms/company/protocol";
  private final SamlApplication application = new SamlApplication(protocols + "/saml");

  @BeforeAll
  void startKeycloak() throws Exception {
    follow("keycloak", "https://keycloak.example.com", keycloak.url());
    recipe.with("https://app.example.com", application.url());
    keycloak.startBeside(server());
    keycloak.administer(recipe.block("broker.sh") + recipe.block("saml.sh"));
  }

  @AfterAll
  void stopKeycloak() {
    keycloak.close();
    application.close();
  }

  private Assertion signIn(PinPadPage tab) throws Exception {
    signIn(tab.open(application.signInUrl()).press("Pinfold"), application.url());
    return application.received();
  }

  @Test
  void aSamlApplicationLearnsTheAddressAndTheRoleThatAGroupGives() throws Exception {
    String user = newUser("staff");
    PinPadPage tab = browserOf(user);

    Assertion asStaff = signIn(tab);
    join(user, "guests");
    tab.page().context().clearCookies();
    Assertion asGuest = signIn(tab);

    assertThat(asStaff.nameId()).isEqualTo(user).isEqualTo(asGuest.nameId());
    assertThat(asStaff.attributeValues()).contains("staff");
    assertThat(asGuest.attributeValues()).doesNotContain("staff");
  }

  @Test
  void revocationEndsTheKeycloakSessionAndReachesTheApplication() throws Exception {
    String user = newUser();
    PinPadPage tab = browserOf(user);
    signIn(tab);
    assertThat(hasSession(tab)).isTrue();

    revoke(user);

    assertThat(application.loggedOut()).isEqualTo(user);
    await().pollInSameThread().atMost(Duration.ofSeconds(30)).until(() -> !hasSession(tab));
  }

  @Test
  void signingOutOfKeycloakSignsOutOfPinfold() throws Exception {
    PinPadPage tab = browserOf(newUser());
    signIn(tab);

    tab.open(protocols + "/openid-connect/logout").press("Logout").shows("You are logged out");

    tab.open(application.signInUrl()).press("Pinfold").at("Enter your PIN");
  }

  /** Asks with the browser's cookies, but submits no form. */
  private boolean hasSession(PinPadPage tab) throws Exception {
    tab.open(protocols + "/saml/descriptor/none");
    return (Boolean)
        tab.page()
            .evaluate(
                "async url => (await (await fetch(url)).text()).includes('SAMLResponse')",
                application.signInUrl());
  }
}
