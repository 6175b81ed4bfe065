package org.pinfold.oidc.token;

import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import jakarta.persistence.Embeddable;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.OAuthError;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;

/**
 * The code that a grant may have, known by its hash. It shares the grant's row, and so its lock.
 */
@Embeddable
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class AuthorizationCode {
  static final Duration LIFETIME = Duration.ofSeconds(60);
  private static final Pattern VERIFIER = Pattern.compile("[\\w.~-]{43,128}");

  /**
   * The values of the authorization request that tie the code, and its ID token, to that request.
   */
  public record Binding(
      String redirectUri, @Nullable String codeChallenge, @Nullable String nonce) {}

  private byte[] codeHash;
  private String redirectUri;
  private @Nullable String codeChallenge;
  private @Nullable String nonce;
  private boolean codeUsed;

  protected AuthorizationCode() {}

  AuthorizationCode(Bearer code, Binding binding) {
    this.codeHash = code.hash();
    this.redirectUri = binding.redirectUri();
    this.codeChallenge = binding.codeChallenge();
    this.nonce = binding.nonce();
  }

  void checkBinding(Parameters tokenRequest) {
    // RFC 6749 §4.1.3
    if (!tokenRequest.optional("redirect_uri").equals(Optional.of(redirectUri))) {
      throw OAuthError.invalidGrant("redirect_uri must be the one from the authorization request.");
    }
    Optional<String> verifier = tokenRequest.optional("code_verifier");
    // RFC 9700 §2.1.1: a verifier without a challenge is a sign of a downgrade.
    if (codeChallenge == null && verifier.isPresent()) {
      throw OAuthError.invalidGrant(
          "code_verifier was sent, but the authorization request had no code_challenge.");
    }
    if (codeChallenge != null && verifier.filter(this::matchesChallenge).isEmpty()) {
      throw OAuthError.invalidGrant(
          "code_verifier is missing or does not match the code_challenge.");
    }
  }

  boolean isUsed() {
    return codeUsed;
  }

  void markUsed() {
    codeUsed = true;
  }

  @Nullable String nonce() {
    return nonce;
  }

  /** RFC 7636 §4.1 and §4.6. */
  private boolean matchesChallenge(String verifier) {
    return VERIFIER.matcher(verifier).matches()
        && CodeChallenge.compute(CodeChallengeMethod.S256, new CodeVerifier(verifier))
            .getValue()
            .equals(codeChallenge);
  }
}
