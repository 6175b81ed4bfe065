package org.pinfold.application.backend;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Project;

/** Issues, recognises and revokes API tokens. None is cached, so a revocation acts at once. */
@Stateless
public class ApiTokens {
  private static final int RANDOM_LENGTH = 40;

  /** A new token, with the secret that can never be read again. */
  public record Issued(ApiToken token, Bearer secret) {}

  @PersistenceContext EntityManager em;
  @Inject Clock clock;

  public Issued issue(
      Project project,
      String name,
      ApiToken.Role role,
      @Nullable Instant expiresAt,
      IssuedBy issuedBy) {
    Locks.exclusive(em, "api_token/" + project.id());
    if (all(project).stream().anyMatch(other -> other.name().equals(name))) {
      throw Refusal.ofField(
          "name", "must differ from that of every other token, since the audit log shows it");
    }
    Bearer secret = new Bearer(ApiToken.PREFIX + Bearer.lettersAndDigits(RANDOM_LENGTH).value());
    ApiToken token =
        new ApiToken(project, name, role, secret, issuedBy, clock.instant(), expiresAt);
    em.persist(token);
    return new Issued(token, secret);
  }

  /** The live token with that secret, which now counts as used. */
  public Optional<ApiToken> authenticate(Bearer secret) {
    Instant now = clock.instant();
    Optional<ApiToken> found =
        Rows.first(
                em.createQuery("select t from ApiToken t where t.hash = :hash", ApiToken.class)
                    .setParameter("hash", secret.hash()))
            .filter(token -> token.isLive(now));
    // By statement, which unlike a changed entity does not fail if the token has just been revoked.
    found
        .filter(token -> !token.wasUsedLately(now))
        .ifPresent(
            token ->
                em.createQuery("update ApiToken t set t.lastUsedAt = :now where t.id = :id")
                    .setParameter("now", now)
                    .setParameter("id", token.id())
                    .executeUpdate());
    return found;
  }

  public List<ApiToken> all(Project project) {
    return em.createQuery(
            "select t from ApiToken t where t.projectId = :project order by t.createdAt",
            ApiToken.class)
        .setParameter("project", project.id())
        .getResultList();
  }

  public ApiToken get(Project project, String id) {
    return all(project).stream()
        .filter(candidate -> candidate.id().toString().equals(id))
        .findFirst()
        .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "This project has no such token."));
  }

  public ApiToken revoke(Project project, String id) {
    ApiToken token = get(project, id);
    em.remove(token);
    return token;
  }
}
