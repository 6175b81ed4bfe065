package org.pinfold.keys;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.factories.DefaultJWSVerifierFactory;
import com.nimbusds.jose.jwk.AsymmetricJWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.Locks;
import org.pinfold.platform.persistence.Rows;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ConfigurationCache;
import org.pinfold.project.Project;

/** Signs and checks a project's JWTs. A key is made when it is first needed. */
@Stateless
public class SigningKeys {
  @PersistenceContext EntityManager em;
  @Inject SignerCache signers;

  @Inject Vault vault;
  @Inject Clock clock;
  @Inject Event<Object> events;

  public SignedJWT sign(
      Project project, KeyPurpose purpose, JOSEObjectType type, JWTClaimsSet claims) {
    SignerCache.Use use = new SignerCache.Use(project.id(), purpose);
    SigningKey key = signers.recent(use).orElse(null);
    if (key == null) {
      key = current(project, purpose);
      events.fire(new SignerCache.Found(use, key));
    }
    recordLifetime(key, claims);
    return signers.sign(key, type, claims);
  }

  /** A JWT access token can live for weeks, and its key must stay published for as long. */
  private void recordLifetime(SigningKey key, JWTClaimsSet claims) {
    if (claims.getIssueTime() == null || claims.getExpirationTime() == null) {
      return;
    }
    Duration lifetime =
        Duration.between(claims.getIssueTime().toInstant(), claims.getExpirationTime().toInstant());
    if (!key.covers(lifetime)) {
      em.createQuery(
              "update SigningKey k set k.accessTokenSeconds = :seconds where k.id = :id and k.accessTokenSeconds < :seconds")
          .setParameter("id", key.id())
          .setParameter("seconds", lifetime.toSeconds())
          .executeUpdate();
    }
  }

  /** The claims of an ID token that comes back as a hint. Its key need no longer be published. */
  public Optional<JWTClaimsSet> verifyHint(Project project, String token) {
    return verify(of(project, KeyPurpose.FOR_ID_TOKENS), JOSEObjectType.JWT, token);
  }

  /**
   * The claims, if this project signed the token for one of these purposes. Expiry is not checked.
   */
  public Optional<JWTClaimsSet> verify(
      Project project, List<KeyPurpose> purposes, JOSEObjectType type, String token) {
    return verify(trusted(project, purposes), type, token);
  }

  private static Optional<JWTClaimsSet> verify(
      List<SigningKey> keys, JOSEObjectType type, String token) {
    try {
      SignedJWT jwt = UntrustedJwt.parse(token);
      JWSHeader header = jwt.getHeader();
      for (SigningKey key : keys) {
        if (key.id().equals(header.getKeyID())
            && key.purpose().algorithm().equals(header.getAlgorithm())
            && type.equals(header.getType())
            && jwt.verify(
                new DefaultJWSVerifierFactory()
                    .createJWSVerifier(header, ((AsymmetricJWK) key.publicKey()).toPublicKey()))) {
          return Optional.of(jwt.getJWTClaimsSet());
        }
      }
      return Optional.empty();
    } catch (ParseException | JOSEException e) {
      return Optional.empty();
    }
  }

  public JWKSet published(Project project, List<KeyPurpose> purposes) {
    purposes.forEach(purpose -> current(project, purpose));
    return new JWKSet(trusted(project, purposes).stream().map(SigningKey::publicKey).toList());
  }

  /**
   * Publishes a successor for each key in use, which takes over after {@code delay}: time for
   * applications that cache the key set to learn of it.
   */
  public void rotate(Project project, Duration delay) {
    lockKeys(project);
    List<SigningKey> keys = all(project);
    Instant takeover = clock.instant().plus(delay);
    keys.forEach(key -> key.retire(takeover));
    keys.stream()
        .map(SigningKey::purpose)
        .distinct()
        .forEach(purpose -> em.persist(new SigningKey(project.id(), purpose, takeover, vault)));
    events.fire(new ConfigurationCache.Changed());
  }

  /** Stops trusting and publishing the key. If it still had to sign, a new one does so. */
  public SigningKey withdraw(Project project, String id) {
    lockKeys(project);
    SigningKey key =
        all(project).stream()
            .filter(candidate -> candidate.id().equals(id))
            .findFirst()
            .orElseThrow(() -> new Refusal(ErrorCode.NOT_FOUND, "This project has no such key."));
    if (key.retiredAt().map(clock.instant()::isBefore).orElse(true)) {
      em.persist(key.replacement(vault));
    }
    em.remove(key);
    events.fire(new ConfigurationCache.Changed());
    return key;
  }

  public List<SigningKey> all(Project project) {
    return of(project, List.of(KeyPurpose.values()));
  }

  private List<SigningKey> trusted(Project project, List<KeyPurpose> purposes) {
    return of(project, purposes).stream()
        .filter(key -> key.publishedUntil().map(clock.instant()::isBefore).orElse(true))
        .toList();
  }

  private SigningKey current(Project project, KeyPurpose purpose) {
    return inUse(project, purpose)
        .orElseGet(
            () -> {
              lockKeys(project);
              return inUse(project, purpose)
                  .orElseGet(
                      () -> {
                        // From the project's start, so that it is in use on a node whose clock is
                        // behind, too.
                        SigningKey first =
                            new SigningKey(
                                project.id(),
                                purpose,
                                project.createdAt().minus(Duration.ofHours(1)),
                                vault);
                        em.persist(first);
                        return first;
                      });
            });
  }

  /** Not by {@link #of}: Hibernate translates a query with a list parameter anew each time. */
  private Optional<SigningKey> inUse(Project project, KeyPurpose purpose) {
    return Rows.first(
        em.createQuery(
                "select k from SigningKey k where k.projectId = :project and k.purpose = :purpose and k.signsFrom <= :now order by k.signsFrom desc",
                SigningKey.class)
            .setParameter("project", project.id())
            .setParameter("purpose", purpose)
            .setParameter("now", clock.instant()));
  }

  private List<SigningKey> of(Project project, List<KeyPurpose> purposes) {
    return em.createQuery(
            "select k from SigningKey k where k.projectId = :project and k.purpose in :purposes order by k.signsFrom desc",
            SigningKey.class)
        .setParameter("project", project.id())
        .setParameter("purposes", purposes)
        .getResultList();
  }

  private void lockKeys(Project project) {
    Locks.exclusive(em, "signing_key/" + project.id());
  }
}
