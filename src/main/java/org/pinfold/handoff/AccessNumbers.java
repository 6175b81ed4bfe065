package org.pinfold.handoff;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * Issues access numbers and looks them up. A project has only some 909,000, and a guess may hit any
 * that is live: so they are made on request alone, last two minutes, and misses are limited.
 */
@JoinsTransaction
public class AccessNumbers {
  private static final Duration WINDOW = Duration.ofMinutes(10);
  private static final RateLimit ISSUED = new RateLimit("access numbers", 200, WINDOW);
  private static final RateLimit BY_DEVICE = new RateLimit("missed numbers of device", 5, WINDOW);
  private static final RateLimit BY_NETWORK =
      new RateLimit("missed numbers of network", 30, WINDOW);

  /** Against guessers with many addresses. Past it, each site has only its reserve. */
  private static final RateLimit BY_PROJECT = new RateLimit("missed numbers", 1000, WINDOW);

  private static final RateLimit RESERVE = new RateLimit("reserve of missed numbers", 2, WINDOW);

  private static final String TOO_MANY =
      "Too many wrong access numbers were tried. A QR code still works.";

  /** Longer than any round that has one, so that a late typist reaches nobody else's browser. */
  private static final Duration RESERVED = Duration.ofMinutes(10);

  private static final int DRAWS = 10;

  private static final String FIND =
      """
      select n.accessIdHash from AccessNumberClaim n join Handoff h on h.accessIdHash = n.accessIdHash
      where n.digest = :digest and h.openUntil > :now and h.progress in :waiting""";

  @PersistenceContext EntityManager em;
  @Inject RateLimits limits;
  @Inject HandoffPolicy policy;
  @Inject Caller caller;
  @Inject Vault vault;
  @Inject Clock clock;

  /** Gives the round that has just begun a number, and shortens it. */
  public AccessNumber issue(Project project, Handoff handoff) {
    policy.requireCrossDevice(project, handoff.request());
    limits.require(
        ISSUED, "Too many access numbers were asked for.", project.id(), caller.network());
    handoff.shorten();
    return Stream.generate(AccessNumber::random)
        .limit(DRAWS)
        .filter(number -> reserve(project, handoff, number))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(ErrorCode.UNAVAILABLE, "No access number is free. Use the QR code."));
  }

  /**
   * The hash of the access ID that a phone means. Where there is none, the caller commits before it
   * says so, or the miss would not be counted.
   */
  public Optional<byte[]> resolve(Project project, Wid wid, @Nullable Device device) {
    AccessNumber number = wid.number().orElse(null);
    if (number == null) {
      return Optional.of(wid.text().hash());
    }
    project.phone().requireCrossDevice();
    // Counted first and given back on a hit, so that parallel guesses cannot outrun the limit.
    Map<RateLimit, Object> guessers = new LinkedHashMap<>();
    if (device != null) {
      guessers.put(BY_DEVICE, device.id());
    }
    guessers.put(BY_NETWORK, caller.network());

    guessers.forEach((limit, who) -> limits.require(limit, TOO_MANY, project.id(), who));
    if (!limits.take(BY_PROJECT, project.id(), "").allowed()) {
      limits.require(RESERVE, TOO_MANY, project.id(), caller.site());
      guessers.put(RESERVE, caller.site());
    }
    guessers.put(BY_PROJECT, "");
    Optional<byte[]> found = find(project, number);
    if (found.isPresent()) {
      guessers.forEach((limit, who) -> limits.refund(limit, project.id(), who));
    }
    return found;
  }

  @NativeSql("Two rounds must never share a number")
  private boolean reserve(Project project, Handoff handoff, AccessNumber number) {
    return em.createNativeQuery(AccessNumberClaim.CLAIM)
            .setParameter("digest", digest(project, number))
            .setParameter("project", project.id())
            .setParameter("accessId", handoff.accessId(vault).hash())
            .setParameter("expires", clock.instant().plus(RESERVED))
            .executeUpdate()
        == 1;
  }

  private Optional<byte[]> find(Project project, AccessNumber number) {
    return Rows.first(
        em.createQuery(FIND, byte[].class)
            .setParameter("digest", digest(project, number))
            .setParameter("now", clock.instant())
            .setParameter(
                "waiting",
                Stream.of(HandoffStatus.values()).filter(HandoffStatus::isWaiting).toList()));
  }

  private byte[] digest(Project project, AccessNumber number) {
    return vault.digest("access number", project.id(), number.digits());
  }
}
