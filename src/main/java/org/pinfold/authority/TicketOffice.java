package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.mpin.G1;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.Settings;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.project.CurrentProject;

/** Where tickets and requests are checked, and exchanged for shares. */
@ApplicationScoped
public class TicketOffice {
  /** Only wrong signatures meet this. The rate of each route bounds the pairings that they cost. */
  private static final RateLimit FORGERIES =
      new RateLimit("authority forgeries", 100, Duration.ofMinutes(1));

  private record Order(IdentityDocument server, Wanted wanted) {
    Customer customer() {
      return Customer.of(server.cid());
    }
  }

  @Inject Authorities authorities;
  @Inject CurrentProject project;
  @Inject MasterShares shares;
  @Inject ServedServers servers;
  @Inject Ledger ledger;
  @Inject NodeIdentity node;
  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Settings settings;
  @Inject Clock clock;
  @Inject Event<ShareRequested> requested;

  /** The share for a device's ticket, if that is for this purpose and this position. */
  G1 redeem(String ticket, int position, Class<? extends Wanted> purpose) {
    Customer customer = Customer.THIS_SERVER;
    Wanted wanted;
    if (Role.of(settings) == Role.AUTHORITY) {
      Order order = check(Envelope.Kind.TICKET, ticket);
      customer = order.customer();
      wanted = order.wanted();
    } else {
      wanted = authorities.builtIn(position, project.get().id()).redeem(ticket);
    }
    if (purpose.isInstance(wanted)) {
      if (wanted instanceof Wanted.ClientSecret secret && secret.share().position() == position) {
        return clientSecretShare(customer, secret);
      }
      if (wanted instanceof Wanted.TimePermit permit && permit.share().position() == position) {
        return shares.permitShare(customer, permit);
      }
    }
    throw Ticket.invalid();
  }

  /** The reply to a server's own request. */
  String answer(String request) {
    servers.requireAuthorityRole();
    Order order = check(Envelope.Kind.REQUEST, request);
    return Replies.seal(
        serve(order.customer(), order.wanted()), request, node.cid(), node.keys(), order.server());
  }

  private byte[] serve(Customer customer, Wanted wanted) {
    if (wanted instanceof Wanted.ServerSecret secret) {
      return shares.serverSecretShare(customer, secret).bytes();
    }
    if (wanted instanceof Wanted.TimePermit permit) {
      return shares.permitShare(customer, permit).bytes();
    }
    if (wanted instanceof Wanted.ClientSecret secret) {
      if (secret.share().position() != 1) {
        throw new Refusal(
            Fault.FORBIDDEN, "The second share of a client secret goes to the device alone.");
      }
      return clientSecretShare(customer, secret).bytes();
    }
    if (wanted instanceof Wanted.FetchStatus status) {
      return new byte[] {(byte) (ledger.has(customer, status.secret()) ? 1 : 0)};
    }
    if (wanted instanceof Wanted.Retirement retirement) {
      shares.destroy(customer, retirement);
    }
    return new byte[0];
  }

  private G1 clientSecretShare(Customer customer, Wanted.ClientSecret wanted) {
    if (customer.equals(Customer.THIS_SERVER)) {
      return ownShare(wanted);
    }
    G1 share = shares.clientSecretShare(customer, wanted);
    ledger.record(customer, wanted);
    return share;
  }

  private G1 ownShare(Wanted.ClientSecret wanted) {
    int position = wanted.share().position();
    G1 share = null;
    try {
      share =
          position == 1
              ? authorities.tweakedFirstShare(wanted)
              : shares.clientSecretShare(Customer.THIS_SERVER, wanted);
      return share;
    } finally {
      requested.fire(new ShareRequested(wanted.identity(), position, share != null));
    }
  }

  private Order check(Envelope.Kind kind, String text) {
    Envelope envelope = Envelope.addressedTo(node.cid(), kind, text).orElseThrow(Ticket::invalid);
    IdentityDocument server = servers.find(envelope.claimedSender()).orElseThrow(Ticket::invalid);
    Ticket ticket = Ticket.read(envelope.content(), clock.instant());
    if (!envelope.isFrom(server)) {
      limits.require(FORGERIES, "Too many tickets had a wrong signature.", caller.network());
      throw Ticket.invalid();
    }
    return new Order(server, ticket.wanted());
  }
}
