package org.pinfold.authority;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.pinfold.fuzz.FuzzTarget;
import org.pinfold.identity.Cid;
import org.pinfold.mpin.Curve;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** A ticket, bare or in its envelope, is refused or reads the same when it is written again. */
public final class TicketFuzz implements FuzzTarget {
  private static final Instant NOW = Instant.ofEpochSecond(1_800_000_000);
  private static final Cid PEER = Cid.parse("bafkqaaa");

  @Override
  public List<byte[]> seeds() {
    ShareName share = new ShareName("first", 1, "default", Curve.BLS381);
    return Stream.of(
            new AuthorityRequest.ServerSecret(share),
            new AuthorityRequest.ClientSecret(share, "ab".repeat(32)),
            new AuthorityRequest.TimePermit(share, "ab".repeat(32), 20_000),
            new AuthorityRequest.Ping(),
            new AuthorityRequest.Retirement("first"))
        .map(
            request ->
                Ticket.issue(request, NOW)
                    .json()
                    .add("from", PEER.toString())
                    .add("to", PEER.toString())
                    .build()
                    .toString()
                    .getBytes(UTF_8))
        .toList();
  }

  /**
   * The input serves as an envelope and as its content, since base64 would hide JSON from the
   * fuzzer.
   */
  @Override
  public boolean accepts(byte[] input) {
    return Stream.of(new String(input, UTF_8), SignedMessage.encode(input) + ".AA")
            .flatMap(
                text -> SignedMessage.addressedTo(PEER, SignedMessage.Kind.TICKET, text).stream())
            .filter(TicketFuzz::holdsATicket)
            .count()
        > 0;
  }

  private static boolean holdsATicket(SignedMessage signedMessage) {
    assertThat(signedMessage.claimedSender()).isNotNull();
    Ticket ticket;
    try {
      ticket = Ticket.read(signedMessage.content(), NOW);
    } catch (Refusal refused) {
      return false;
    }
    assertThat(ticket.expires()).isBetween(NOW.plusSeconds(1), NOW.plusSeconds(300));
    assertThat(Ticket.read(new Fields(ticket.json().build()), NOW)).isEqualTo(ticket);
    return true;
  }
}
