package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ProjectUrls;

/**
 * An authority inside this server: convenient, and splitting no trust. Its tickets need convince
 * only this server, so they are sealed, which is far quicker than a BLS signature.
 */
record BuiltInAuthority(
    int position, String projectId, MasterShares shares, Vault vault, ProjectUrls urls, Clock clock)
    implements Authority {
  @Override
  public G2 fetch(AuthorityRequest.ServerSecret request) {
    return shares.serverSecretShare(ShareOwner.THIS_SERVER, request);
  }

  @Override
  public G1 fetch(AuthorityRequest.ClientSecret request) {
    return shares.clientSecretShare(ShareOwner.THIS_SERVER, request);
  }

  @Override
  public G1 fetch(AuthorityRequest.TimePermit request) {
    return shares.permitShare(ShareOwner.THIS_SERVER, request);
  }

  @Override
  public String ticket(AuthorityRequest request) {
    return SignedMessage.encode(
        vault.sealText(
            Ticket.issue(request, clock.instant()).json().build().toString(), sealContext()));
  }

  @Override
  public String url() {
    return urls.of(projectId) + "/authority/" + position + "/";
  }

  /** What a ticket from {@link #ticket} is good for. */
  AuthorityRequest redeem(String ticket) {
    try {
      byte[] json =
          vault.tryOpen(SignedMessage.decode(ticket), sealContext()).orElseThrow(Ticket::invalid);
      return Ticket.read(Fields.parse(new String(json, UTF_8)), clock.instant()).request();
    } catch (IllegalArgumentException e) {
      throw Ticket.invalid();
    }
  }

  private String sealContext() {
    return "share ticket/" + projectId + "/" + position;
  }
}
