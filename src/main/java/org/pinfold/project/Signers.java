package org.pinfold.project;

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
import jakarta.inject.Inject;
import org.pinfold.platform.secret.Vault;

/** Keeps keys ready to sign, since decrypting and parsing one costs as much as a signature. */
@ApplicationScoped
public class Signers {
  private final Cache<String, JWSSigner> byKeyId =
      Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

  @Inject Vault vault;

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
