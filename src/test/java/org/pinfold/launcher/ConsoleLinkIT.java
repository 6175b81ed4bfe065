package org.pinfold.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.pinfold.admin.Api;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.TestDevice;
import org.pinfold.fixture.TestProject;
import org.pinfold.harness.ServerTest;

@Isolated
class ConsoleLinkIT extends ServerTest {
  @Test
  void thereIsAFirstLinkUntilAnAdministratorHasADevice() throws Exception {
    Api api = Api.of(server());
    api.column("/administrators", "userId")
        .forEach(name -> api.delete("/administrators/" + Http.encode(name)).expect(204));
    Node node = new Node(server().baseUrl(), server().adminToken());

    assertThat(FirstAdministrator.link(node)).isPresent();
    String link = FirstAdministrator.link(node).orElseThrow();
    assertThat(link).startsWith(server().baseUrl() + "/admin#/invitation?user=admin&token=");
    TestDevice.enrol(
        TestProject.withoutClient(server(), "console"), "admin", link.replaceFirst(".*token=", ""));

    assertThat(FirstAdministrator.link(node)).isEmpty();
  }
}
