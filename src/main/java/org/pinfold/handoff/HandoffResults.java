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
import org.pinfold.application.backend.BackEnd;
import org.pinfold.directory.UserId;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/** Opens handoffs for applications that embed authentication, and keeps their results. */
@Stateless
public class HandoffResults {
  private static final RateLimit OPENED =
      new RateLimit("anonymous handoffs", 200, Duration.ofMinutes(10));

  public record Opened(Handoff handoff, Bearer accessId, Bearer webOtt, String qrUrl) {}

  public record OpenedWithNumber(Opened opened, AccessNumber number) {}

  /** A handoff as the holder of its webOTT sees it. */
  public record Polled(Handoff handoff, Optional<String> signature) {}

  @PersistenceContext EntityManager em;
  @Inject Handoffs handoffs;
  @Inject HandoffPolicy policy;
  @Inject AccessNumbers numbers;
  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Vault vault;
  @Inject Clock clock;

  /** For a caller without credentials. */
  public Opened open(Project project, HandoffRequest request, @Nullable UserId forUser) {
    project.phone().requireAnonymousHandoffs();
    limits.require(OPENED, "Too many sign-ins were started.", project.id(), caller.network());
    return open(
        project,
        request,
        forUser,
        Requester.browser(caller, caller.origin().orElse(""), clock.instant()));
  }

  public Opened openForBackEnd(
      Project project, BackEnd backEnd, HandoffRequest request, @Nullable UserId forUser) {
    return open(project, request, forUser, Requester.backEnd(backEnd, clock.instant()));
  }

  /** A sign-in that anyone may complete, with an access number. */
  public OpenedWithNumber openWithNumber(Project project) {
    Opened opened = open(project, HandoffRequest.toSignIn(project, null), null);
    return new OpenedWithNumber(opened, numbers.issue(project, opened.handoff()));
  }

  /** Takes no lock, since it is asked again and again. */
  public Optional<Polled> poll(Project project, Bearer webOtt) {
    return Rows.first(
            em.createQuery(
                    "select r from HandoffResult r join Handoff h on h.id = r.id where r.webOttHash = :hash and h.projectId = :project",
                    HandoffResult.class)
                .setParameter("hash", webOtt.hash())
                .setParameter("project", project.id()))
        .flatMap(
            result ->
                handoffs
                    .find(result.id())
                    .map(
                        handoff -> {
                          if (handoff.completion().isPresent()) {
                            // The signature may have come between the two reads.
                            em.refresh(result);
                          }
                          return new Polled(handoff, result.signature(vault));
                        }));
  }

  /** True once. One statement, so that of two polls at once only one collects. */
  public boolean collect(Handoff handoff) {
    return em.createQuery(
                "update HandoffResult r set r.collected = true where r.id = :id and not r.collected")
            .setParameter("id", handoff.id())
            .executeUpdate()
        == 1;
  }

  public void keepSignature(Handoff handoff, String signature) {
    em.find(HandoffResult.class, handoff.id()).keep(signature, vault);
  }

  private Opened open(
      Project project, HandoffRequest request, @Nullable UserId forUser, Requester requester) {
    policy.requireCrossDevice(project, request);
    Handoff handoff = new Handoff(UUID.randomUUID(), project, request, null, requester, vault);
    if (forUser != null) {
      handoff.reserveFor(forUser);
    }
    Bearer webOtt = Bearer.random();
    em.persist(handoff);
    em.persist(new HandoffResult(handoff, webOtt));
    return new Opened(handoff, handoff.accessId(vault), webOtt, handoffs.qrUrl(project, handoff));
  }
}
