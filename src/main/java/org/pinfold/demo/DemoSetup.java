package org.pinfold.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.NotFoundException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pinfold.client.RelyingParty;
import org.pinfold.oidc.client.Client;
import org.pinfold.oidc.client.Clients;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.lifecycle.Boot;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;
import org.pinfold.project.ProjectUrls;
import org.pinfold.project.Projects;

/** Does for the demo what an administrator does for a real application: a project and a client. */
@ApplicationScoped
public class DemoSetup {
  @Inject ServerSettings settings;
  @Inject Projects projects;
  @Inject Clients clients;
  @Inject ProjectUrls urls;
  @Inject Vault vault;

  private final Map<DemoSite, RelyingParty> parties = new ConcurrentHashMap<>();

  void onStart(@Observes Boot.Starting starting) {
    if (settings.demo()) {
      for (DemoSite site : DemoSite.values()) {
        parties.put(site, register(site));
      }
    }
  }

  RelyingParty relyingParty(DemoSite site) {
    return Optional.ofNullable(parties.get(site)).orElseThrow(NotFoundException::new);
  }

  private RelyingParty register(DemoSite site) {
    String url = site.url(settings);
    JsonObjectBuilder projectSettings =
        Fields.JSON.createObjectBuilder().add("name", "Pinfold demo");
    if (site == DemoSite.CUSTOM) {
      projectSettings.add("verificationMethod", "custom").add("verificationUrl", url + "/verify");
    }
    Project project = projects.createOrUpdate(site.projectId(), projectSettings.build());
    Bearer secret = Bearer.of(vault.digest("demo client secret", site.projectId()));
    Client client =
        clients.createOrUpdate(
            project,
            site.projectId(),
            secret,
            Fields.JSON
                .createObjectBuilder()
                .add("name", "Demo application")
                .add("redirectUris", Fields.JSON.createArrayBuilder().add(url + "/login"))
                .add("postLogoutRedirectUris", Fields.JSON.createArrayBuilder().add(url))
                .add("initiateLoginUri", url + "/login")
                .add("backchannelLogoutUri", url + "/back-channel")
                .build());
    return new RelyingParty(
        URI.create(urls.of(project)), client.id(), secret.value(), URI.create(url + "/login"));
  }
}
