package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Clock;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.platform.Fields;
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
  public G2 fetch(Wanted.ServerSecret wanted) {
    return shares.serverSecretShare(Customer.THIS_SERVER, wanted);
  }

  @Override
  public G1 fetch(Wanted.ClientSecret wanted) {
    return shares.clientSecretShare(Customer.THIS_SERVER, wanted);
  }

  @Override
  public G1 fetch(Wanted.TimePermit wanted) {
    return shares.permitShare(Customer.THIS_SERVER, wanted);
  }

  @Override
  public String ticket(Wanted wanted) {
    return Envelope.encode(
        vault.sealText(Ticket.issue(wanted, clock.instant()).json().build().toString(), place()));
  }

  @Override
  public String url() {
    return urls.of(projectId) + "/authority/" + position + "/";
  }

  /** What a ticket from {@link #ticket} is good for. */
  Wanted redeem(String ticket) {
    try {
      byte[] json = vault.tryOpen(Envelope.decode(ticket), place()).orElseThrow(Ticket::invalid);
      return Ticket.read(Fields.parse(new String(json, UTF_8)), clock.instant()).wanted();
    } catch (IllegalArgumentException e) {
      throw Ticket.invalid();
    }
  }

  private String place() {
    return "share ticket/" + projectId + "/" + position;
  }
}
