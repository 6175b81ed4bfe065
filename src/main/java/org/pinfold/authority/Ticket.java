package org.pinfold.authority;

import jakarta.json.JsonObjectBuilder;
import java.time.Duration;
import java.time.Instant;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;

/** The right to one thing from one authority, for a short while. */
record Ticket(Wanted wanted, Instant expires) {

  /** Allows for a server whose clock is ahead, but not for tickets made in stock. */
  private static final Duration LONGEST = Duration.ofMinutes(5);

  static Ticket issue(Wanted wanted, Instant now) {
    return new Ticket(wanted, now.plus(ShareTicket.LIFETIME));
  }

  static Ticket read(Fields fields, Instant now) {
    Instant expires = Instant.ofEpochSecond(fields.number("expires", 0, 99_999_999_999L));
    if (!expires.isAfter(now)) {
      throw new Refusal(Fault.EXPIRED_TICKET, "This ticket has expired. Start again.");
    }
    if (expires.isAfter(now.plus(LONGEST))) {
      throw new Refusal(
          Fault.INVALID_TICKET,
          "This ticket lasts too long. Check the clocks of server and authority.");
    }
    return new Ticket(Wanted.read(fields), expires);
  }

  static Refusal invalid() {
    return new Refusal(
        Fault.INVALID_TICKET,
        "This ticket is not for this address, or not from a server that is served here.");
  }

  JsonObjectBuilder json() {
    return wanted.json().add("expires", expires.getEpochSecond());
  }
}
