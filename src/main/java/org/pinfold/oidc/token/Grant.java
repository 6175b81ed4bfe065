package org.pinfold.oidc.token;

import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.Device;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.Permission;
import org.pinfold.oidc.session.SignedIn;
import org.pinfold.platform.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.project.Client;

/** One authorization of one client. Every token hangs on a grant, and dies when that is revoked. */
@Entity
@Table(name = "oauth_grant")
@DynamicUpdate
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Grant {
  private static final Duration CODE_LIFETIME = Duration.ofSeconds(60);
  private static final Pattern VERIFIER = Pattern.compile("[\\w.~-]{43,128}");

  @Id private UUID id;
  private String projectId;
  private String clientId;

  @ManyToOne(optional = false)
  private Device device;

  private UUID sessionId;
  private Instant authTime;
  private String scope;
  private String[] idTokenClaims;
  private String[] userinfoClaims;
  private @Nullable String nonce;
  private String redirectUri;
  private @Nullable String codeChallenge;
  private byte @Nullable [] codeHash;
  private boolean codeUsed;
  private boolean revoked;
  private Instant createdAt;
  private Instant expiresAt;

  protected Grant() {}

  Grant(Client client, SignedIn signedIn, Wish wish, @Nullable Bearer code, Instant now) {
    this.id = UUID.randomUUID();
    this.projectId = client.projectId();
    this.clientId = client.id();
    this.device = signedIn.device();
    this.sessionId = signedIn.session().id();
    this.authTime = signedIn.session().authTime();
    this.scope = Permission.format(wish.permissions());
    this.idTokenClaims = wish.idTokenClaims().toArray(String[]::new);
    this.userinfoClaims = wish.userinfoClaims().toArray(String[]::new);
    this.nonce = wish.nonce();
    this.redirectUri = wish.redirectUri();
    this.codeChallenge = wish.codeChallenge();
    this.codeHash = code == null ? null : code.hash();
    this.createdAt = now;
    // It outlasts its session, whose logout learns from it which clients to tell.
    this.expiresAt = signedIn.session().expiresAt().plus(CODE_LIFETIME);
  }

  /** Uses the code up. A request that is wrong in another way leaves it as it was. */
  void redeem(Parameters form, Instant now) {
    // RFC 6749 §4.1.3
    if (!form.optional("redirect_uri").equals(Optional.of(redirectUri))) {
      throw OAuthError.invalidGrant("redirect_uri must be the one from the authorization request.");
    }
    checkVerifier(form.optional("code_verifier"));
    // RFC 6749 §4.1.2: a replayed code revokes what it issued.
    if (codeUsed) {
      revoke();
      throw OAuthError.invalidGrant(
          "The code was used before. The tokens that it gave are revoked.");
    }
    if (!isLive() || createdAt.plus(CODE_LIFETIME).isBefore(now)) {
      throw OAuthError.invalidGrant("The code has expired or was revoked.");
    }
    codeUsed = true;
  }

  private void checkVerifier(Optional<String> verifier) {
    // RFC 9700 §2.1.1: a verifier without a challenge is a sign of a downgrade.
    if (codeChallenge == null && verifier.isPresent()) {
      throw OAuthError.invalidGrant(
          "code_verifier was sent, but the authorization request had no code_challenge.");
    }
    // RFC 7636 §4.1 and §4.6
    if (codeChallenge != null
        && verifier
            .filter(text -> VERIFIER.matcher(text).matches())
            .filter(
                text ->
                    CodeChallenge.compute(CodeChallengeMethod.S256, new CodeVerifier(text))
                        .getValue()
                        .equals(codeChallenge))
            .isEmpty()) {
      throw OAuthError.invalidGrant(
          "code_verifier is missing or does not match the code_challenge.");
    }
  }

  boolean isLive() {
    return !revoked && !device.isRevoked();
  }

  boolean isRevoked() {
    return revoked;
  }

  boolean isFor(Client client) {
    return clientId.equals(client.id());
  }

  void revoke() {
    revoked = true;
  }

  void keepUntil(Instant time) {
    if (time.isAfter(expiresAt)) {
      expiresAt = time;
    }
  }

  UUID id() {
    return id;
  }

  String projectId() {
    return projectId;
  }

  String clientId() {
    return clientId;
  }

  Device device() {
    return device;
  }

  UUID sessionId() {
    return sessionId;
  }

  Instant authTime() {
    return authTime;
  }

  Set<Permission> permissions() {
    return Permission.parse(scope);
  }

  List<String> idTokenClaims() {
    return List.of(idTokenClaims);
  }

  List<String> userinfoClaims() {
    return List.of(userinfoClaims);
  }

  @Nullable String nonce() {
    return nonce;
  }
}
