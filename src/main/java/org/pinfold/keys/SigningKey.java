package org.pinfold.keys;

import com.nimbusds.jose.jwk.JWK;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.secret.Vault;

/** A key pair of a project. It is published from its creation until its last token has expired. */
@Entity
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class SigningKey {
  /** No token but a JWT access token lives longer. */
  private static final Duration USUAL_LIFETIME = Duration.ofMinutes(10);

  /** Such a token has expired by then, on a clock that is behind too. */
  static final Duration TOKEN_LIFETIME = USUAL_LIFETIME.plusMinutes(5);

  /** An ID token may come back as a hint for as long as the longest session lasts. */
  private static final Duration KEPT_FOR_HINTS = Duration.ofDays(31);

  @Id private String id;
  private String projectId;

  @Enumerated(EnumType.STRING)
  private KeyPurpose purpose;

  private String publicJwk;
  private byte[] sealed;
  private Instant signsFrom;
  private @Nullable Instant retiredAt;
  private @Nullable Instant expiresAt;

  /** The longest lifetime of the JWT access tokens that it has signed. */
  private long accessTokenSeconds;

  protected SigningKey() {}

  SigningKey(String projectId, KeyPurpose purpose, Instant signsFrom, Vault vault) {
    JWK pair = purpose.generate();
    this.id = pair.getKeyID();
    this.projectId = projectId;
    this.purpose = purpose;
    this.publicJwk = pair.toPublicJWK().toJSONString();
    this.sealed = vault.sealText(pair.toJSONString(), sealContext());
    this.signsFrom = signsFrom;
  }

  public String id() {
    return id;
  }

  public KeyPurpose purpose() {
    return purpose;
  }

  public Instant signsFrom() {
    return signsFrom;
  }

  /** When its successor took over, or will. */
  Optional<Instant> retiredAt() {
    return Optional.ofNullable(retiredAt);
  }

  /** When the last token that it can have signed expires, once it is retired. */
  public Optional<Instant> publishedUntil() {
    return retiredAt().map(retired -> retired.plusSeconds(accessTokenSeconds).plus(TOKEN_LIFETIME));
  }

  /** Whether {@link #publishedUntil} already allows for a token of that lifetime. */
  boolean covers(Duration lifetime) {
    return lifetime.toSeconds() <= Math.max(USUAL_LIFETIME.toSeconds(), accessTokenSeconds);
  }

  /** A new key for the same period. */
  SigningKey replacement(Vault vault) {
    SigningKey replacement = new SigningKey(projectId, purpose, signsFrom, vault);
    retiredAt().ifPresent(replacement::retire);
    return replacement;
  }

  /** Hands over to a successor at that time, even if this key had not begun to sign. */
  void retire(Instant successorSignsFrom) {
    if (!signsFrom.isBefore(successorSignsFrom)) {
      signsFrom = successorSignsFrom.minusMillis(1);
    }
    if (retiredAt == null || retiredAt.isAfter(successorSignsFrom)) {
      retiredAt = successorSignsFrom;

      expiresAt =
          retiredAt.plus(
              KeyPurpose.FOR_ID_TOKENS.contains(purpose) ? KEPT_FOR_HINTS : TOKEN_LIFETIME);
    }
  }

  JWK publicKey() {
    return parse(publicJwk);
  }

  JWK keyPair(Vault vault) {
    return parse(vault.openText(sealed, sealContext()));
  }

  private String sealContext() {
    return "signing_key/" + projectId + "/" + purpose + "/" + id;
  }

  private JWK parse(String json) {
    try {
      return JWK.parse(json);
    } catch (ParseException e) {
      throw new IllegalStateException("Signing key " + id + " is damaged");
    }
  }
}
