package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.mpin.G1;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.config.ServerSettings;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.project.CurrentProject;

/** Checks tickets and requests, and issues the shares that they ask for. */
@ApplicationScoped
public class ShareIssuer {
  /** Only wrong signatures meet this. The rate of each route bounds the pairings that they cost. */
  private static final RateLimit FORGERIES =
      new RateLimit("authority forgeries", 100, Duration.ofMinutes(1));

  private record VerifiedRequest(IdentityDocument server, AuthorityRequest request) {
    ShareOwner owner() {
      return ShareOwner.of(server.cid());
    }
  }

  @Inject Authorities authorities;
  @Inject CurrentProject project;
  @Inject MasterShares shares;
  @Inject ServedServers servers;
  @Inject IssuedShares issuedShares;
  @Inject NodeIdentity node;
  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject ServerSettings settings;
  @Inject Clock clock;
  @Inject Event<ShareRequested> requested;

  /** The share for a device's ticket, if that is for this purpose and this position. */
  G1 redeem(String ticket, int position, Class<? extends AuthorityRequest> purpose) {
    ShareOwner owner = ShareOwner.THIS_SERVER;
    AuthorityRequest request;
    if (NodeRole.of(settings) == NodeRole.AUTHORITY) {
      VerifiedRequest verified = check(SignedMessage.Kind.TICKET, ticket);
      owner = verified.owner();
      request = verified.request();
    } else {
      request = authorities.builtIn(position, project.get().id()).redeem(ticket);
    }
    if (purpose.isInstance(request)) {
      if (request instanceof AuthorityRequest.ClientSecret secret
          && secret.share().position() == position) {
        return clientSecretShare(owner, secret);
      }
      if (request instanceof AuthorityRequest.TimePermit permit
          && permit.share().position() == position) {
        return shares.permitShare(owner, permit);
      }
    }
    throw Ticket.invalid();
  }

  /** The reply to a server's own request. */
  String answer(String request) {
    servers.requireAuthorityRole();
    VerifiedRequest verified = check(SignedMessage.Kind.REQUEST, request);
    return AuthorityReplies.seal(
        serve(verified.owner(), verified.request()),
        request,
        node.cid(),
        node.keys(),
        verified.server());
  }

  private byte[] serve(ShareOwner owner, AuthorityRequest request) {
    if (request instanceof AuthorityRequest.ServerSecret secret) {
      return shares.serverSecretShare(owner, secret).bytes();
    }
    if (request instanceof AuthorityRequest.TimePermit permit) {
      return shares.permitShare(owner, permit).bytes();
    }
    if (request instanceof AuthorityRequest.ClientSecret secret) {
      if (secret.share().position() != 1) {
        throw new Refusal(
            ErrorCode.FORBIDDEN, "The second share of a client secret goes to the device alone.");
      }
      return clientSecretShare(owner, secret).bytes();
    }
    if (request instanceof AuthorityRequest.FetchStatus status) {
      return new byte[] {(byte) (issuedShares.has(owner, status.secret()) ? 1 : 0)};
    }
    if (request instanceof AuthorityRequest.Retirement retirement) {
      shares.destroy(owner, retirement);
    }
    return new byte[0];
  }

  private G1 clientSecretShare(ShareOwner owner, AuthorityRequest.ClientSecret request) {
    if (owner.equals(ShareOwner.THIS_SERVER)) {
      return ownShare(request);
    }
    G1 share = shares.clientSecretShare(owner, request);
    issuedShares.record(owner, request);
    return share;
  }

  private G1 ownShare(AuthorityRequest.ClientSecret request) {
    int position = request.share().position();
    G1 share = null;
    try {
      share =
          position == 1
              ? authorities.tweakedFirstShare(request)
              : shares.clientSecretShare(ShareOwner.THIS_SERVER, request);
      return share;
    } finally {
      requested.fire(new ShareRequested(request.identity(), position, share != null));
    }
  }

  private VerifiedRequest check(SignedMessage.Kind kind, String text) {
    SignedMessage signedMessage =
        SignedMessage.addressedTo(node.cid(), kind, text).orElseThrow(Ticket::invalid);
    IdentityDocument server =
        servers.find(signedMessage.claimedSender()).orElseThrow(Ticket::invalid);
    Ticket ticket = Ticket.read(signedMessage.content(), clock.instant());
    if (!signedMessage.isFrom(server)) {
      limits.require(FORGERIES, "Too many tickets had a wrong signature.", caller.network());
      throw Ticket.invalid();
    }
    return new VerifiedRequest(server, ticket.request());
  }
}
