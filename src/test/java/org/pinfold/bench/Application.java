package org.pinfold.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSVerifier;
import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.pinfold.fixture.Http;
import org.pinfold.fixture.Reply;
import org.pinfold.fixture.TestClient;

/** The relying party, the same for both servers: the code flow with PKCE and a client secret. */
final class Application {
  /** What a person does between the sign-in page and the redirect with the code. */
  interface Person {
    Browser.Answer signIn(Browser.Answer page) throws IOException;
  }

  private static final String REDIRECT = "&redirect_uri=" + Http.encode(TestClient.REDIRECT_URI);

  final URI issuer;
  private final String authorize;
  private final String token;
  private final String credentials;
  private final Map<String, JWSVerifier> keys = new HashMap<>();

  Application(String issuer, String clientId, String secret) throws ParseException, JOSEException {
    Reply discovery = Http.get(issuer + "/.well-known/openid-configuration").ok();
    this.issuer = URI.create(issuer);
    authorize =
        discovery.text("authorization_endpoint")
            + "?response_type=code&scope=openid%20email&code_challenge_method=S256&client_id="
            + clientId
            + REDIRECT;
    token = discovery.text("token_endpoint");
    credentials =
        "Authorization: Basic %s\r\n"
            .formatted(
                Base64.getEncoder().encodeToString((clientId + ":" + secret).getBytes(UTF_8)));
    for (JWK key : JWKSet.parse(Http.get(discovery.text("jwks_uri")).ok().body()).getKeys()) {
      if (key instanceof RSAKey rsa) {
        keys.put(key.getKeyID(), new RSASSAVerifier(rsa));
      }
    }
  }

  Browser.Answer page(Browser browser, String nonce, CodeVerifier verifier) throws IOException {
    browser.forgetCookies();
    CodeChallenge challenge = CodeChallenge.compute(CodeChallengeMethod.S256, verifier);
    return browser
        .get(authorize + "&state=" + nonce + "&nonce=" + nonce + "&code_challenge=" + challenge, "")
        .expect(200);
  }

  /** Throws unless it ends in a well-signed ID token for this request and this address. */
  void signIn(Browser browser, String email, Person person) throws IOException {
    String nonce = UUID.randomUUID().toString();
    CodeVerifier verifier = new CodeVerifier();
    Browser.Answer redirect = person.signIn(page(browser, nonce, verifier));
    if (redirect.location() == null || !redirect.location().contains("code=")) {
      throw new IOException("No code for " + email + ": " + redirect);
    }
    String code = Http.decode(redirect.location().split("\\?", 2)[1]).get("code");
    String form =
        "grant_type=authorization_code&code="
            + code
            + "&code_verifier="
            + verifier.getValue()
            + REDIRECT;
    String idToken =
        browser.post(token, Browser.FORM + credentials, form).expect(200).field("id_token");
    try {
      SignedJWT jwt = SignedJWT.parse(idToken);
      JWTClaimsSet claims = jwt.getJWTClaimsSet();
      if (!jwt.verify(keys.get(jwt.getHeader().getKeyID()))
          || !nonce.equals(claims.getClaim("nonce"))
          || !email.equals(claims.getClaim("email"))) {
        throw new IOException("The ID token for " + email + " is wrong: " + claims);
      }
    } catch (ParseException | JOSEException e) {
      throw new IOException(e);
    }
  }
}
