package org.pinfold.authority;

import jakarta.json.JsonObjectBuilder;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/** The right to one thing from one authority, for a short while. */
record Ticket(AuthorityRequest request, Instant expires) {

  /** Allows for a server whose clock is ahead, but not for tickets made in stock. */
  private static final Duration LONGEST = Duration.ofMinutes(5);

  static Ticket issue(AuthorityRequest request, Instant now) {
    return new Ticket(request, now.plus(ShareTicket.LIFETIME));
  }

  static Ticket read(Fields fields, Instant now) {
    Instant expires = Instant.ofEpochSecond(fields.number("expires", 0, 99_999_999_999L));
    if (!expires.isAfter(now)) {
      throw new Refusal(ErrorCode.EXPIRED_TICKET, "This ticket has expired. Start again.");
    }
    if (expires.isAfter(now.plus(LONGEST))) {
      throw new Refusal(
          ErrorCode.INVALID_TICKET,
          "This ticket lasts too long. Check the clocks of server and authority.");
    }
    return new Ticket(AuthorityRequest.read(fields), expires);
  }

  static Refusal invalid() {
    return new Refusal(
        ErrorCode.INVALID_TICKET,
        "This ticket is not for this address, or not from a server that is served here.");
  }

  JsonObjectBuilder json() {
    return request.json().add("expires", expires.getEpochSecond());
  }
}
