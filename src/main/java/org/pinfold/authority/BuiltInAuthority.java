package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ProjectUrls;

/** An authority inside this server: convenient, and splitting no trust. */
final class BuiltInAuthority implements Authority {
  /** Long enough for a client to retry after a dropped connection. */
  private static final Duration TICKET_LIFETIME = Duration.ofMinutes(2);

  private final int number;
  private final MasterShares shares;
  private final Vault vault;
  private final ProjectUrls urls;
  private final Clock clock;

  BuiltInAuthority(int number, MasterShares shares, Vault vault, ProjectUrls urls, Clock clock) {
    this.number = number;
    this.shares = shares;
    this.vault = vault;
    this.urls = urls;
    this.clock = clock;
  }

  @Override
  public G2 serverSecretShare(String projectId, Curve curve) {
    return shares.serverSecretShare(number, projectId, curve);
  }

  @Override
  public URI clientSecretUrl(String projectId, Curve curve, G1 identityPoint) {
    JsonObject ticket =
        Fields.JSON
            .createObjectBuilder()
            .add("curve", curve.name())
            .add("point", identityPoint.hex())
            .add("expires", clock.instant().plus(TICKET_LIFETIME).getEpochSecond())
            .build();
    String sealed =
        Base64.getUrlEncoder()
            .withoutPadding()
            .encodeToString(vault.sealText(ticket.toString(), place(projectId)));
    return URI.create(
        urls.of(projectId) + "/authority/" + number + "/clientSecret?ticket=" + sealed);
  }

  /** The share that a ticket from {@link #clientSecretUrl} is good for. */
  G1 clientSecretShare(String projectId, String sealedTicket) {
    Fields ticket =
        open(projectId, sealedTicket)
            .filter(
                fields ->
                    fields.number("expires", 0, Long.MAX_VALUE) > clock.instant().getEpochSecond())
            .orElseThrow(
                () ->
                    new Refusal(
                        Fault.INVALID_TICKET,
                        "This secret URL is unknown or has expired. Enrol again."));
    return shares.multiply(
        number, projectId, Curve.valueOf(ticket.text("curve")), G1.trusted(ticket.hex("point")));
  }

  private Optional<Fields> open(String projectId, String sealedTicket) {
    try {
      return vault
          .tryOpen(Base64.getUrlDecoder().decode(sealedTicket), place(projectId))
          .map(json -> Fields.parse(new String(json, UTF_8)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private String place(String projectId) {
    return "client_secret_ticket/" + projectId + "/" + number;
  }
}
