package org.pinfold.signin.session;

import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Gives a renewed device the sessions of the one that it replaces. */
@JoinsTransaction
public class SessionTransfers {
  /**
   * Fired in the transaction that moves sessions, for protocols to move their tokens too.
   *
   * @param pinChanged whether only {@code sessionIds} move, and the old device's others are to end
   */
  public record Transferred(
      Device old, Device renewed, List<UUID> sessionIds, boolean pinChanged) {}

  @PersistenceContext EntityManager em;
  @Inject SsoSessions sessions;
  @Inject Event<Transferred> transferred;

  /** Notes that the device's next renewal changes its PIN, and which browser asked for that. */
  public void expectPinChange(Project project, Device device, @Nullable Bearer sessionSecret) {
    em.merge(new PinChange(device, sessions.browserWith(project, sessionSecret).orElse(null)));
  }

  /** After a change of PIN, only the sessions of the browser that asked for it are moved. */
  public Transferred transfer(Device old, Device renewed) {
    PinChange change = em.find(PinChange.class, old.id());
    String move = "update SsoSession s set s.deviceId = :renewed where s.deviceId = :old";
    Optional<Query> update =
        change == null
            ? Optional.of(em.createQuery(move))
            : change
                .browserId()
                .map(
                    browser ->
                        em.createQuery(move + " and s.browserId = :browser")
                            .setParameter("browser", browser));
    update.ifPresent(
        query ->
            query
                .setParameter("renewed", renewed.id())
                .setParameter("old", old.id())
                .executeUpdate());
    List<UUID> moved =
        em.createQuery("select s.id from SsoSession s where s.deviceId = :renewed", UUID.class)
            .setParameter("renewed", renewed.id())
            .getResultList();
    Transferred event = new Transferred(old, renewed, moved, change != null);
    transferred.fire(event);
    return event;
  }
}
