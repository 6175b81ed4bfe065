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
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.secret.Bearer;

/** Speaks to remote authorities in this server's name. */
@ApplicationScoped
public class AuthorityClient {
  private static final Logger LOG = Logger.getLogger(AuthorityClient.class.getName());
  private static final Duration TIME_LIMIT = Duration.ofSeconds(4);

  /** How long an authority that hangs is left alone, so that it cannot tie up every thread. */
  private static final Duration BACKOFF = Duration.ofSeconds(5);

  @Inject NodeIdentity node;
  @Inject Identities identities;
  @Inject PeerHttp http;
  @Inject Clock clock;

  private final Map<AuthoritySet.Member, Instant> backoffUntil = new ConcurrentHashMap<>();

  /** A ticket for a device to take to the authority. */
  String ticket(AuthoritySet.Member authority, AuthorityRequest request) {
    return seal(
        SignedMessage.Kind.TICKET, authority, Ticket.issue(request, clock.instant()).json());
  }

  byte[] ask(AuthoritySet.Member authority, AuthorityRequest request) {
    if (clock.instant().isBefore(backoffUntil.getOrDefault(authority, Instant.MIN))) {
      throw unavailable(authority, "it did not answer in time");
    }
    try {
      return exchange(authority, request);
    } catch (IOException e) {
      if (e instanceof HttpTimeoutException) {
        backoffUntil.put(authority, clock.instant().plus(BACKOFF));
      }
      Refusal refusal = unavailable(authority, requireNonNull(e.getMessage()));
      LOG.log(Level.WARNING, "{0}", refusal.info());
      throw refusal;
    }
  }

  byte[] exchange(AuthoritySet.Member authority, AuthorityRequest asked) throws IOException {
    IdentityDocument pinned = identities.find(authority.cid()).orElseThrow();
    // The nonce makes each request unique, and so each reply.
    String request =
        seal(
            SignedMessage.Kind.REQUEST,
            authority,
            Ticket.issue(asked, clock.instant())
                .json()
                .add("nonce", SignedMessage.encode(Bearer.randomBytes(16))));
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
      throw new IOException(failureReason(answer));
    }
    return AuthorityReplies.open(
        answer.text("reply").orElse(""), request, pinned, node.cid(), node.keys());
  }

  static Refusal unavailable(AuthoritySet.Member authority, String reason) {
    return new Refusal(
            ErrorCode.AUTHORITY_UNAVAILABLE,
            "The authority at %s is not available: %s. Nothing is lost; try again shortly."
                .formatted(authority.url(), reason))
        .with("authority", authority.url())
        .with("cid", authority.cid())
        .retryAfter(BACKOFF);
  }

  /** A refusal is not signed, so none of its words is passed on. */
  private String failureReason(PeerHttp.Answer answer) {
    return switch (answer.text("error").orElse("")) {
      case "INVALID_TICKET" ->
          "it has another CID, or does not serve this server (%s), or its clock is behind"
              .formatted(node.cid());
      case "EXPIRED_TICKET" -> "its clock is ahead of this server's";
      default -> "it answered " + answer.status();
    };
  }

  private String seal(
      SignedMessage.Kind kind, AuthoritySet.Member authority, JsonObjectBuilder content) {
    return SignedMessage.sign(kind, content, node.cid(), node.keys(), authority.cid());
  }
}
