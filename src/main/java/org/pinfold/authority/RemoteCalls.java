package org.pinfold.authority;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpTimeoutException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pinfold.identity.Identities;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.NodeIdentity;
import org.pinfold.identity.PeerHttp;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Bearer;

/** Speaks to remote authorities in this server's name. */
@ApplicationScoped
public class RemoteCalls {
  private static final Logger LOG = Logger.getLogger(RemoteCalls.class.getName());
  private static final Duration TIME_LIMIT = Duration.ofSeconds(4);

  /** How long an authority that hangs is left alone, so that it cannot tie up every thread. */
  private static final Duration REST = Duration.ofSeconds(5);

  @Inject NodeIdentity node;
  @Inject Identities identities;
  @Inject PeerHttp http;
  @Inject Clock clock;

  private final Map<AuthoritySet.Member, Instant> silentUntil = new ConcurrentHashMap<>();

  /** A ticket for a device to take to the authority. */
  String ticket(AuthoritySet.Member authority, Wanted wanted) {
    return seal(Envelope.Kind.TICKET, authority, Ticket.issue(wanted, clock.instant()).json());
  }

  byte[] ask(AuthoritySet.Member authority, Wanted wanted) {
    if (clock.instant().isBefore(silentUntil.getOrDefault(authority, Instant.MIN))) {
      throw unavailable(authority, "it did not answer in time");
    }
    try {
      return exchange(authority, wanted);
    } catch (IOException e) {
      if (e instanceof HttpTimeoutException) {
        silentUntil.put(authority, clock.instant().plus(REST));
      }
      Refusal refusal = unavailable(authority, requireNonNull(e.getMessage()));
      LOG.log(Level.WARNING, "{0}", refusal.info());
      throw refusal;
    }
  }

  byte[] exchange(AuthoritySet.Member authority, Wanted wanted) throws IOException {
    IdentityDocument pinned = identities.find(authority.cid()).orElseThrow();
    // The nonce makes each request unique, and so each reply.
    String request =
        seal(
            Envelope.Kind.REQUEST,
            authority,
            Ticket.issue(wanted, clock.instant())
                .json()
                .add("nonce", Envelope.encode(Bearer.randomBytes(16))));
    PeerHttp.Answer answer =
        http.send(
            HttpRequest.newBuilder(authority.url().resolve("/authority/requests"))
                .header(HttpHeaders.CONTENT_TYPE, APPLICATION_JSON)
                .POST(
                    HttpRequest.BodyPublishers.ofString(
                        Fields.JSON
                            .createObjectBuilder()
                            .add("request", request)
                            .build()
                            .toString()))
                .build(),
            TIME_LIMIT);
    if (answer.status() != 200) {
      throw new IOException(complaint(answer));
    }
    return Replies.open(answer.text("reply").orElse(""), request, pinned, node.cid(), node.keys());
  }

  static Refusal unavailable(AuthoritySet.Member authority, String reason) {
    return new Refusal(
            Fault.AUTHORITY_UNAVAILABLE,
            "The authority at %s is not available: %s. Nothing is lost; try again shortly."
                .formatted(authority.url(), reason))
        .with("authority", authority.url())
        .with("cid", authority.cid())
        .retryAfter(REST);
  }

  /** A refusal is not signed, so none of its words is passed on. */
  private String complaint(PeerHttp.Answer answer) {
    return switch (answer.text("error").orElse("")) {
      case "INVALID_TICKET" ->
          "it has another CID, or does not serve this server (%s), or its clock is behind"
              .formatted(node.cid());
      case "EXPIRED_TICKET" -> "its clock is ahead of this server's";
      default -> "it answered " + answer.status();
    };
  }

  private String seal(
      Envelope.Kind kind, AuthoritySet.Member authority, JsonObjectBuilder content) {
    return Envelope.seal(kind, content, node.cid(), node.keys(), authority.cid());
  }
}
