package org.pinfold.authority;

import java.time.Instant;
import java.util.Map;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.harness.Server;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.IdentityKeys;
import org.pinfold.platform.input.Fields;

/**
 * A second server, played by the test, which speaks to an authority under an identity of its own.
 */
final class OtherServer {
  final IdentityKeys keys = IdentityKeys.random();
  final IdentityDocument document = keys.publish("server-2", Instant.now());

  private final Server authority;
  private final Cid authorityCid;

  OtherServer(Server authority) {
    this.authority = authority;
    this.authorityCid = cidOf(authority);
  }

  static Cid cidOf(Server node) {
    return Cid.parse(Http.get(node.baseUrl() + "/identity/node").ok().text("idDocumentCID"));
  }

  String seal(SignedMessage.Kind kind, AuthorityRequest request, Instant issued) {
    return SignedMessage.sign(
        kind, Ticket.issue(request, issued).json(), document.cid(), keys, authorityCid);
  }

  String ticket(AuthorityRequest request) {
    return seal(SignedMessage.Kind.TICKET, request, Instant.now());
  }

  String request(AuthorityRequest request) {
    return seal(SignedMessage.Kind.REQUEST, request, Instant.now());
  }

  static Reply send(Server to, String request) {
    return Http.post(to.baseUrl() + "/authority/requests", Map.of("request", request));
  }

  /** The decrypted value of the reply. */
  byte[] ask(AuthorityRequest request) {
    Fields reply =
        SignedMessage.addressedTo(
                document.cid(),
                SignedMessage.Kind.REPLY,
                send(authority, request(request)).ok().text("reply"))
            .orElseThrow()
            .content();
    return keys.decrypt(
            SignedMessage.decode(reply.text("value")), SignedMessage.decode(reply.text("request")))
        .orElseThrow();
  }
}
