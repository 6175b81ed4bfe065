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
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;

class EnvelopeTest {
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
    for (Wanted wanted :
        List.of(
            new Wanted.ServerSecret(NAME),
            new Wanted.ClientSecret(NAME, digest),
            new Wanted.TimePermit(NAME, digest, 20_000),
            new Wanted.Retirement("set-1"),
            new Wanted.Greeting())) {
      String text = ticket(wanted, SERVER);
      Envelope envelope =
          Envelope.addressedTo(AUTHORITY.cid(), Envelope.Kind.TICKET, text).orElseThrow();

      assertThat(text).matches("[\\w.-]+");
      assertThat(envelope.isFrom(SERVER.document())).isTrue();
      assertThat(Ticket.read(envelope.content(), NOW).wanted()).isEqualTo(wanted);
    }
  }

  @Test
  void ticketHoldsForOneRecipientSenderAndKind() {
    String genuine = ticket(new Wanted.Greeting(), SERVER);
    String forged = ticket(new Wanted.Greeting(), STRANGER);

    assertThat(Envelope.addressedTo(STRANGER.cid(), Envelope.Kind.TICKET, genuine)).isEmpty();
    assertThat(
            Envelope.addressedTo(AUTHORITY.cid(), Envelope.Kind.REQUEST, genuine)
                .orElseThrow()
                .isFrom(SERVER.document()))
        .isFalse();
    assertThat(
            Envelope.addressedTo(AUTHORITY.cid(), Envelope.Kind.TICKET, forged)
                .orElseThrow()
                .isFrom(SERVER.document()))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "a.b.c", "e30.AA", "!.!", "W10.AA"})
  void malformedTextIsNoEnvelope(String text) {
    assertThat(Envelope.addressedTo(AUTHORITY.cid(), Envelope.Kind.TICKET, text)).isEmpty();
  }

  @Test
  void ticketIsGoodForTwoMinutesAndCannotBeMadeInStock() {
    Fields ticket = new Fields(Ticket.issue(new Wanted.Greeting(), NOW).json().build());

    assertThat(Ticket.read(ticket, NOW.plusSeconds(119)).wanted()).isEqualTo(new Wanted.Greeting());
    assertThatThrownBy(() -> Ticket.read(ticket, NOW.plusSeconds(120)))
        .hasMessageContaining("expired");
    assertThatThrownBy(() -> Ticket.read(ticket, NOW.minusSeconds(181)))
        .hasMessageContaining("too long");
  }

  @Test
  void nameCannotReachIntoAnotherShare() {
    assertThatThrownBy(() -> new ShareName("set-1/project-1", 1, "x", Curve.BLS381))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> new Wanted.Retirement("")).isInstanceOf(Refusal.class);
  }

  @Test
  void replyOpensForTheServerThatAskedAndHidesItsValue() throws IOException {
    String reply = reply(AUTHORITY, SERVER);
    Fields content =
        Envelope.addressedTo(SERVER.cid(), Envelope.Kind.REPLY, reply).orElseThrow().content();

    assertThat(open(reply, "request-1")).isEqualTo(SHARE);
    assertThat(new String(Envelope.decode(content.text("value")), UTF_8)).doesNotContain("secret");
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
  private static String ticket(Wanted wanted, Party signer) {
    return Envelope.seal(
        Envelope.Kind.TICKET,
        Ticket.issue(wanted, NOW).json(),
        SERVER.cid(),
        signer.keys(),
        AUTHORITY.cid());
  }

  /** In the authority's name, whoever signs. */
  private static String reply(Party signer, Party recipient) {
    return Replies.seal(SHARE, "request-1", AUTHORITY.cid(), signer.keys(), recipient.document());
  }

  private static byte[] open(String reply, String request) throws IOException {
    return Replies.open(reply, request, AUTHORITY.document(), SERVER.cid(), SERVER.keys());
  }
}
