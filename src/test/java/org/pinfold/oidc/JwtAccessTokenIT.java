package org.pinfold.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

class JwtAccessTokenIT extends ServerTest {
  private final TestProject project = TestProject.custom(server());
  private final TestClient client = project.newClient(Map.of("accessTokenFormat", "jwt"));
  private final TestDevice device = project.enrol();

  @BeforeEach
  void joinAGroup() {
    project.admin("PUT", "/users/" + device.userId, Map.of("groups", List.of("staff"))).ok();
  }

  private Map<String, Object> claims(Reply tokens) {
    return TestClient.verified(tokens.text("access_token"), project.url + "/oidc/certs");
  }

  @Test
  void itIsSignedAndHoldsGroupsOnlyByTheirScope() throws ParseException {
    Reply tokens = client.signIn(device, "scope", "openid groups");

    assertThat(SignedJWT.parse(tokens.text("access_token")).getHeader().getType())
        .hasToString("at+jwt");
    assertThat(claims(tokens))
        .containsEntry("iss", project.url)
        .containsEntry("aud", client.id())
        .containsEntry("client_id", client.id())
        .containsEntry("sub", client.idToken(tokens).get("sub"))
        .containsEntry("groups", List.of("staff"))
        .containsEntry("roles", List.of("staff"))
        .containsKeys("iat", "exp", "jti", "scope");
    assertThat(claims(client.signIn(device))).doesNotContainKeys("groups", "roles");
  }

  @Test
  void itWorksAtUserinfoUntilItIsRevoked() {
    Reply tokens = client.signIn(device);
    client.userInfo(tokens).ok();

    client.call("/oidc/revoke", "token", tokens.text("access_token")).ok();

    client.userInfo(tokens).expect(401);
  }

  @Test
  void itAndAnIdTokenDoNotPassForEachOther() {
    Reply tokens = client.signIn(device);

    Http.get(project.url + "/oidc/logout?id_token_hint=" + tokens.text("access_token")).expect(400);
    Http.get(project.url + "/oidc/userinfo", "Authorization", "Bearer " + tokens.text("id_token"))
        .expect(401);
  }
}
