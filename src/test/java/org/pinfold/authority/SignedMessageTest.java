package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinfold.identity.Cid;
import org.pinfold.identity.IdentityDocument;
import org.pinfold.identity.IdentityKeys;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

class SignedMessageTest {
  private static final Instant NOW = Instant.ofEpochSecond(1_800_000_000);
  private static final byte[] SHARE = "the share that must stay secret".getBytes(UTF_8);
  private static final ShareName NAME = new ShareName("set-1", 2, "project-1", Curve.BN254CX);
  private static final Party SERVER = Party.create();
  private static final Party AUTHORITY = Party.create();
  private static final Party STRANGER = Party.create();

  private record Party(IdentityKeys keys, IdentityDocument document) {
    static Party create() {
      IdentityKeys keys = IdentityKeys.random();
      return new Party(keys, keys.publish("node", NOW));
    }

    Cid cid() {
      return document.cid();
    }
  }

  @Test
  void ticketIsUrlSafeAndReadsBackForEveryPurpose() {
    String digest = "ab".repeat(32);
    for (AuthorityRequest request :
        List.of(
            new AuthorityRequest.ServerSecret(NAME),
            new AuthorityRequest.ClientSecret(NAME, digest),
            new AuthorityRequest.TimePermit(NAME, digest, 20_000),
            new AuthorityRequest.Retirement("set-1"),
            new AuthorityRequest.Ping())) {
      String text = ticket(request, SERVER);
      SignedMessage signedMessage =
          SignedMessage.addressedTo(AUTHORITY.cid(), SignedMessage.Kind.TICKET, text).orElseThrow();

      assertThat(text).matches("[\\w.-]+");
      assertThat(signedMessage.isFrom(SERVER.document())).isTrue();
      assertThat(Ticket.read(signedMessage.content(), NOW).request()).isEqualTo(request);
    }
  }

  @Test
  void ticketHoldsForOneRecipientSenderAndKind() {
    String genuine = ticket(new AuthorityRequest.Ping(), SERVER);
    String forged = ticket(new AuthorityRequest.Ping(), STRANGER);

    assertThat(SignedMessage.addressedTo(STRANGER.cid(), SignedMessage.Kind.TICKET, genuine))
        .isEmpty();
    assertThat(
            SignedMessage.addressedTo(AUTHORITY.cid(), SignedMessage.Kind.REQUEST, genuine)
                .orElseThrow()
                .isFrom(SERVER.document()))
        .isFalse();
    assertThat(
            SignedMessage.addressedTo(AUTHORITY.cid(), SignedMessage.Kind.TICKET, forged)
                .orElseThrow()
                .isFrom(SERVER.document()))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "a.b.c", "e30.AA", "!.!", "W10.AA"})
  void malformedTextIsNoEnvelope(String text) {
    assertThat(SignedMessage.addressedTo(AUTHORITY.cid(), SignedMessage.Kind.TICKET, text))
        .isEmpty();
  }

  @Test
  void ticketIsGoodForTwoMinutesAndCannotBeMadeInStock() {
    Fields ticket = new Fields(Ticket.issue(new AuthorityRequest.Ping(), NOW).json().build());

    assertThat(Ticket.read(ticket, NOW.plusSeconds(119)).request())
        .isEqualTo(new AuthorityRequest.Ping());
    assertThatThrownBy(() -> Ticket.read(ticket, NOW.plusSeconds(120)))
        .hasMessageContaining("expired");
    assertThatThrownBy(() -> Ticket.read(ticket, NOW.minusSeconds(181)))
        .hasMessageContaining("too long");
  }

  @Test
  void nameCannotReachIntoAnotherShare() {
    assertThatThrownBy(() -> new ShareName("set-1/project-1", 1, "x", Curve.BLS381))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> new AuthorityRequest.Retirement("")).isInstanceOf(Refusal.class);
  }

  @Test
  void replyOpensForTheServerThatAskedAndHidesItsValue() throws IOException {
    String reply = reply(AUTHORITY, SERVER);
    Fields content =
        SignedMessage.addressedTo(SERVER.cid(), SignedMessage.Kind.REPLY, reply)
            .orElseThrow()
            .content();

    assertThat(open(reply, "request-1")).isEqualTo(SHARE);
    assertThat(new String(SignedMessage.decode(content.text("value")), UTF_8))
        .doesNotContain("secret");
  }

  @Test
  void replyFromAnyoneElseOrToAnotherRequestOrServerIsRefused() {
    assertThatThrownBy(() -> open(reply(STRANGER, SERVER), "request-1"))
        .hasMessageContaining("not signed");
    assertThatThrownBy(() -> open(reply(AUTHORITY, STRANGER), "request-1"))
        .hasMessageContaining("not signed");
    assertThatThrownBy(() -> open(reply(AUTHORITY, SERVER), "request-2"))
        .hasMessageContaining("another request");
  }

  /** In the server's name, whoever signs. */
  private static String ticket(AuthorityRequest request, Party signer) {
    return SignedMessage.sign(
        SignedMessage.Kind.TICKET,
        Ticket.issue(request, NOW).json(),
        SERVER.cid(),
        signer.keys(),
        AUTHORITY.cid());
  }

  /** In the authority's name, whoever signs. */
  private static String reply(Party signer, Party recipient) {
    return AuthorityReplies.seal(
        SHARE, "request-1", AUTHORITY.cid(), signer.keys(), recipient.document());
  }

  private static byte[] open(String reply, String request) throws IOException {
    return AuthorityReplies.open(reply, request, AUTHORITY.document(), SERVER.cid(), SERVER.keys());
  }
}
