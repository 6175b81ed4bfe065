package org.pinfold.handoff.push;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.http.request.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.Project;

/**
 * Limits pushes. Strangers share one small allowance for each user, so that they cannot flood a
 * phone. A network from which the user has approved a push has its own, which they cannot spend.
 */
@JoinsTransaction
public class PushLimits {
  private static final Duration WINDOW = Duration.ofMinutes(10);
  private static final RateLimit BY_NETWORK = new RateLimit("pushes from network", 100, WINDOW);
  private static final RateLimit BY_USER = new RateLimit("pushes to user", 5, WINDOW);
  private static final Duration REMEMBERED = Duration.ofDays(90);

  @PersistenceContext EntityManager em;
  @Inject RateLimits limits;
  @Inject Caller caller;
  @Inject Vault vault;
  @Inject Clock clock;

  /** Counts by the ID as given, so that the limit is the same whether or not that user exists. */
  void require(Project project, UserId userId) {
    limits.require(
        BY_NETWORK, "Too many notifications were asked for.", project.id(), caller.network());
    limits.require(
        BY_USER,
        "Too many notifications were sent to this user. A QR code still works.",
        project.id(),
        userId,
        caller.knownNetwork().filter(network -> isFamiliar(project, userId, network)).orElse(""));
  }

  /** The user has completed that handoff. */
  @NativeSql("Two approvals at once must end with one row")
  public void noteApproval(Handoff handoff, User user) {
    String network = handoff.requester().network();
    if (handoff.matchNumber().isPresent() && !network.isEmpty()) {
      em.createNativeQuery(PushNetwork.REMEMBER)
          .setParameter("user", user.id())
          .setParameter("digest", digest(network))
          .setParameter("expires", clock.instant().plus(REMEMBERED))
          .executeUpdate();
    }
  }

  private boolean isFamiliar(Project project, UserId userId, String network) {
    return !em.createQuery(
            """
            select n.id from PushNetwork n join User u on u.id = n.userId
            where u.projectId = :project and u.userId = :user and n.digest = :digest""",
            Long.class)
        .setParameter("project", project.id())
        .setParameter("user", userId.text())
        .setParameter("digest", digest(network))
        .getResultList()
        .isEmpty();
  }

  private byte[] digest(String network) {
    return vault.digest("push network", network);
  }
}
