package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

@Isolated
class AdminTokenCascadeIT extends ServerTest {
  @Test
  void whatTheAdminTokenIssuedCanBeEndedByItAlone() {
    Api api = Api.of(TestProject.custom(server()));
    Api root = Api.of(server());
    Api owner = api.inRole("owner");
    Api administrator = api.asAdministrator(TestProject.newAddress());
    Api theirs = administrator.inRole("read_only");
    assertThat(root.column("/admin-token/issued", "kind")).contains("api_token");
    root.as(administrator.bearer()).delete("/admin-token/issued").refused(403, "FORBIDDEN");

    root.delete("/admin-token/issued").refused(400, "INVALID_REQUEST");
    owner.get("").ok();

    root.delete("/admin-token/issued?confirm=admin-token").expect(204);

    owner.get("").expect(401);
    theirs.get("").ok();
    assertThat(root.column("/admin-token/issued", "kind")).doesNotContain("api_token");
  }
}
