package org.pinfold.handoff;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.platform.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/** Opens handoffs, and lets one device complete each. */
@Stateless
public class Handoffs {
  @PersistenceContext EntityManager em;
  @Inject Vault vault;
  @Inject Clock clock;

  /**
   * Opens one for {@code application}; {@code resumeUrl} is where a browser goes on after
   * verification.
   */
  public Handoff open(UUID id, Project project, String application, @Nullable String resumeUrl) {
    Handoff handoff = new Handoff(id, project, application, resumeUrl, clock.instant(), vault);
    em.persist(handoff);
    return handoff;
  }

  /** The handoff, held until the transaction ends, unless it has expired. */
  public Optional<Handoff> lock(UUID id) {
    return Optional.ofNullable(em.find(Handoff.class, id, LockModeType.PESSIMISTIC_WRITE))
        .filter(handoff -> handoff.isAlive(clock.instant()));
  }

  /** The access ID of a locked handoff, after starting a new round if the last one is over. */
  public Bearer currentAccessId(Handoff handoff) {
    return handoff.isOpen(clock.instant()) ? handoff.accessId(vault) : renew(handoff);
  }

  public Bearer renew(Handoff handoff) {
    handoff.startNewRound(clock.instant(), vault);
    return handoff.accessId(vault);
  }

  /** Lets no device complete a locked handoff any more. */
  public void close(Handoff handoff) {
    handoff.close(clock.instant());
  }

  public boolean isOpen(Project project, byte[] accessIdHash) {
    return Rows.first(named(project, accessIdHash))
        .filter(handoff -> handoff.isOpen(clock.instant()))
        .isPresent();
  }

  /** Completes an open handoff. The lock makes sure that of two devices only one does. */
  public Optional<Handoff> complete(Project project, byte[] accessIdHash, Device device) {
    Instant now = clock.instant();
    Optional<Handoff> handoff =
        Rows.first(named(project, accessIdHash).setLockMode(LockModeType.PESSIMISTIC_WRITE))
            .filter(found -> found.isOpen(now));
    handoff.ifPresent(open -> open.complete(device, now));
    return handoff;
  }

  /** Keeps a handoff while its person is away being verified, and says where they then go on. */
  public Optional<String> holdForVerification(Project project, Bearer accessId, Duration away) {
    Instant now = clock.instant();
    Optional<Handoff> handoff =
        Rows.first(named(project, accessId.hash()).setLockMode(LockModeType.PESSIMISTIC_WRITE))
            .filter(found -> found.isAlive(now));
    handoff.ifPresent(found -> found.keepUntil(now.plus(away).plus(Handoff.LIFETIME)));
    return handoff.flatMap(Handoff::resumeUrl);
  }

  private TypedQuery<Handoff> named(Project project, byte[] accessIdHash) {
    return em.createQuery(
            "select h from Handoff h where h.accessIdHash = :hash and h.projectId = :project",
            Handoff.class)
        .setParameter("hash", accessIdHash)
        .setParameter("project", project.id());
  }
}
