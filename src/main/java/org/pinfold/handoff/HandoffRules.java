package org.pinfold.handoff;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Optional;
import org.pinfold.directory.User;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.WebAddress;
import org.pinfold.project.Client;
import org.pinfold.project.Clients;
import org.pinfold.project.PhoneSettings;
import org.pinfold.project.Project;

/** What a project and its clients allow of a handoff. Their settings count as they are now. */
@ApplicationScoped
public class HandoffRules {
  @Inject Clients clients;
  @Inject HandoffConsents consents;
  @Inject Settings settings;

  /** Why no other device may take part in this, if so. */
  public Optional<Refusal> objectionToOtherDevices(Project project, Ask ask) {
    if (!project.phone().crossDevice()) {
      return Optional.of(PhoneSettings.crossDeviceIsOff());
    }
    return client(project, ask)
        .filter(client -> !client.settings().crossDevice())
        .map(
            client ->
                new Refusal(
                    Fault.CROSS_DEVICE_DISABLED,
                    "This application does not let one device sign in another. Use the PIN pad in that browser."));
  }

  public void requireOtherDevices(Project project, Ask ask) {
    Optional<Refusal> objection = objectionToOtherDevices(project, ask);
    if (objection.isPresent()) {
      throw objection.get();
    }
  }

  /** Whether the device must ask for consent. A sign-in page asks in its own browser. */
  public boolean needsConsent(Project project, Handoff handoff) {
    return clientNeedingConsent(project, handoff).isPresent();
  }

  /** Remembers the consent that the person has just given, or refuses if they never gave any. */
  public Optional<Refusal> settleConsent(
      Project project, Handoff handoff, User user, boolean givenNow) {
    Client client = clientNeedingConsent(project, handoff).orElse(null);
    if (client == null || consents.allowUserId(project, user, client)) {
      return Optional.empty();
    }
    if (givenNow) {
      consents.remember(user, client);
      return Optional.empty();
    }
    return Optional.of(
        new Refusal(
            Fault.CONSENT_REQUIRED,
            "This application needs your consent, which this app cannot ask for. Sign in to it in a browser once, or use the authenticator."));
  }

  /**
   * Whether a page asked that is neither Pinfold's own nor one that the project's settings name.
   */
  public boolean isFromForeignPage(Project project, Handoff handoff) {
    String origin = handoff.requester().origin();
    return !origin.isEmpty()
        && !origin.equals(WebAddress.origin(settings.baseUrl()))
        && !project.settings().listsOrigin(origin)
        && clients.all(project).stream()
            .flatMap(client -> client.settings().redirectUris().uris().stream())
            .map(URI::create)
            .filter(WebAddress::isWeb)
            .map(WebAddress::origin)
            .noneMatch(origin::equals);
  }

  private Optional<Client> clientNeedingConsent(Project project, Handoff handoff) {
    return client(project, handoff.ask())
        .filter(client -> !handoff.opensSession() && client.settings().requireConsent());
  }

  /** A handoff dies with its client. */
  private Optional<Client> client(Project project, Ask ask) {
    return Optional.ofNullable(ask.clientId())
        .map(id -> clients.find(project, id).orElseThrow(Handoff::dead));
  }
}
