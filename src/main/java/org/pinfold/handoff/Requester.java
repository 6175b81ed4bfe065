package org.pinfold.handoff;

import java.time.Instant;
import org.pinfold.application.Application;
import org.pinfold.application.backend.BackEnd;
import org.pinfold.platform.http.request.Caller;

/**
 * Who began a round and when, for the person to judge before they approve. What is not known is
 * empty, as is everything about the browser where an application's back end asked.
 *
 * @param network only if it is {@linkplain Caller#knownNetwork known}
 * @param origin of the page that asked; see {@link Caller#origin}
 */
public record Requester(
    Kind kind, String browser, String address, String network, String origin, Instant time) {

  /** What the requester proved. The names are stored. */
  public enum Kind {
    ANONYMOUS,
    CLIENT,
    API_TOKEN
  }

  static Requester browser(Caller caller, String origin, Instant now) {
    return new Requester(
        Kind.ANONYMOUS,
        caller.browser(),
        caller.address(),
        caller.knownNetwork().orElse(""),
        origin,
        now);
  }

  static Requester backEnd(BackEnd backEnd, Instant now) {
    return new Requester(
        backEnd instanceof Application ? Kind.CLIENT : Kind.API_TOKEN, "", "", "", "", now);
  }

  /** Whether both networks are known, and differ. */
  public boolean isElsewhereThan(Caller caller) {
    return !network.isEmpty()
        && caller.knownNetwork().filter(own -> !own.equals(network)).isPresent();
  }
}
