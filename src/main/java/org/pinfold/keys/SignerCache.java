package org.pinfold.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.factories.DefaultJWSSignerFactory;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.Optional;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ConfigurationCache;

/**
 * Keeps keys ready to sign, since finding, decrypting and parsing one costs as much as a signature.
 */
@ApplicationScoped
public class SignerCache {
  record Use(String projectId, KeyPurpose purpose) {}

  /** The key that the database holds as current for that use. */
  record Found(Use use, SigningKey key) {}

  private final Cache<String, JWSSigner> byKeyId =
      Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

  private final Cache<Use, SigningKey> inUse =
      Caffeine.newBuilder()
          .expireAfterWrite(ConfigurationCache.TIME_TO_LIVE)
          .executor(Runnable::run)
          .build();

  @Inject Vault vault;

  /** The key that was in use a moment ago. One that has since been replaced is still published. */
  Optional<SigningKey> recent(Use use) {
    return Optional.ofNullable(inUse.getIfPresent(use));
  }

  /** Only after the commit, since a key that its transaction made may never be published. */
  void remember(@Observes(during = TransactionPhase.AFTER_SUCCESS) Found found) {
    inUse.put(found.use(), found.key());
  }

  void invalidate(
      @Observes(during = TransactionPhase.AFTER_COMPLETION) ConfigurationCache.Changed changed) {
    inUse.invalidateAll();
  }

  SignedJWT sign(SigningKey key, JOSEObjectType type, JWTClaimsSet claims) {
    SignedJWT jwt =
        new SignedJWT(
            new JWSHeader.Builder(key.purpose().algorithm()).keyID(key.id()).type(type).build(),
            claims);
    try {
      JWSSigner signer = byKeyId.getIfPresent(key.id());
      if (signer == null) {
        signer = new DefaultJWSSignerFactory().createJWSSigner(key.keyPair(vault));
        byKeyId.put(key.id(), signer);
      }
      jwt.sign(signer);
      return jwt;
    } catch (JOSEException e) {
      throw new IllegalStateException("Cannot sign with key " + key.id(), e);
    }
  }
}
