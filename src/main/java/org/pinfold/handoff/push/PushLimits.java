package org.pinfold.handoff.push;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import org.pinfold.directory.User;
import org.pinfold.directory.UserId;
import org.pinfold.handoff.Handoff;
import org.pinfold.platform.JoinsTransaction;
import org.pinfold.platform.http.Caller;
import org.pinfold.platform.limit.RateLimit;
import org.pinfold.platform.limit.RateLimits;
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
  public void noteApproval(Handoff handoff, User user) {
    String network = handoff.requester().network();
    if (handoff.matchNumber().isPresent() && !network.isEmpty()) {
      em.createNativeQuery(
              "insert into push_network values (:user, :digest, :expires) on conflict (user_id, digest) do update set expires_at = :expires")
          .setParameter("user", user.id())
          .setParameter("digest", digest(network))
          .setParameter("expires", clock.instant().plus(REMEMBERED))
          .executeUpdate();
    }
  }

  private boolean isFamiliar(Project project, UserId userId, String network) {
    return !em.createNativeQuery(
            """
            select 1 from push_network n join app_user u on u.id = n.user_id
            where u.project_id = :project and u.user_id = :user and n.digest = :digest""")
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
