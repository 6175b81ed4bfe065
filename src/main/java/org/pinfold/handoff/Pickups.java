package org.pinfold.handoff;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.platform.Rows;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Application;
import org.pinfold.project.Project;

/** Opens handoffs for applications that embed authentication, and keeps their results. */
@Stateless
public class Pickups {
  private static final RateLimit OPENED =
      new RateLimit("anonymous handoffs", 200, Duration.ofMinutes(10));

  public record Opened(Handoff handoff, Bearer accessId, Bearer webOtt, String qrUrl) {}

  public record Numbered(Opened opened, AccessNumber number) {}

  /** A handoff as the holder of its webOTT sees it. */
  public record Watched(Handoff handoff, Optional<String> signature) {}

  @PersistenceContext EntityManager em;
  @Inject Handoffs handoffs;
  @Inject HandoffRules rules;
  @Inject AccessNumbers numbers;
  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Vault vault;
  @Inject Clock clock;

  /** For a caller without credentials. */
  public Opened open(Project project, Ask ask, @Nullable UserId forUser) {
    project.phone().requireAnonymousHandoffs();
    limits.require(OPENED, "Too many sign-ins were started.", project.id(), caller.network());
    return open(
        project,
        ask,
        forUser,
        Requester.browser(caller, caller.origin().orElse(""), clock.instant()));
  }

  public Opened openForBackEnd(
      Project project, Application backEnd, Ask ask, @Nullable UserId forUser) {
    return open(project, ask, forUser, Requester.backEnd(backEnd, clock.instant()));
  }

  /** A sign-in that anyone may complete, with an access number. */
  public Numbered openWithNumber(Project project) {
    Opened opened = open(project, Ask.toSignIn(project, null), null);
    return new Numbered(opened, numbers.issue(project, opened.handoff()));
  }

  /** Takes no lock, since it is asked again and again. */
  public Optional<Watched> watch(Project project, Bearer webOtt) {
    return Rows.first(
            em.createQuery(
                    "select p from Pickup p join Handoff h on h.id = p.id where p.webOttHash = :hash and h.projectId = :project",
                    Pickup.class)
                .setParameter("hash", webOtt.hash())
                .setParameter("project", project.id()))
        .flatMap(
            pickup ->
                handoffs
                    .find(pickup.id())
                    .map(
                        handoff -> {
                          if (handoff.completion().isPresent()) {
                            // The signature may have come between the two reads.
                            em.refresh(pickup);
                          }
                          return new Watched(handoff, pickup.signature(vault));
                        }));
  }

  /** True once. One statement, so that of two polls at once only one collects. */
  public boolean collect(Handoff handoff) {
    return em.createQuery(
                "update Pickup p set p.collected = true where p.id = :id and not p.collected")
            .setParameter("id", handoff.id())
            .executeUpdate()
        == 1;
  }

  public void keepSignature(Handoff handoff, String signature) {
    em.find(Pickup.class, handoff.id()).keep(signature, vault);
  }

  private Opened open(Project project, Ask ask, @Nullable UserId forUser, Requester requester) {
    rules.requireOtherDevices(project, ask);
    Handoff handoff = new Handoff(UUID.randomUUID(), project, ask, null, requester, vault);
    if (forUser != null) {
      handoff.reserveFor(forUser);
    }
    Bearer webOtt = Bearer.random();
    em.persist(handoff);
    em.persist(new Pickup(handoff, webOtt));
    return new Opened(handoff, handoff.accessId(vault), webOtt, handoffs.qrUrl(project, handoff));
  }
}
