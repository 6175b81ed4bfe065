package org.pinfold.client;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import java.time.Instant;
import net.minidev.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** A finished sign-in. It is stored as one value, so that two tabs cannot leave a mixture. */
record SignIn(
    String accessToken, long expiry, String idToken, String subject, @Nullable String sessionId) {

  static SignIn of(OIDCTokens tokens, IDTokenClaimsSet claims, Instant now) {
    // RFC 6749 §5.1: expires_in is optional. Without it, only userinfo can tell of the end.
    long lifetime = tokens.getAccessToken().getLifetime();
    return new SignIn(
        tokens.getAccessToken().getValue(),
        lifetime == 0 ? Long.MAX_VALUE : now.getEpochSecond() + lifetime,
        tokens.getIDTokenString(),
        claims.getSubject().getValue(),
        claims.getStringClaim("sid"));
  }

  static SignIn parse(String stored) throws ParseException {
    JSONObject json = JSONObjectUtils.parse(stored);
    return new SignIn(
        JSONObjectUtils.getString(json, "accessToken"),
        JSONObjectUtils.getLong(json, "expiry"),
        JSONObjectUtils.getString(json, "idToken"),
        JSONObjectUtils.getString(json, "subject"),
        json.getAsString("sessionId"));
  }

  String serialize() {
    return new JSONObject()
        .appendField("accessToken", accessToken)
        .appendField("expiry", expiry)
        .appendField("idToken", idToken)
        .appendField("subject", subject)
        .appendField("sessionId", sessionId)
        .toJSONString();
  }

  boolean isLiveAt(Instant now) {
    return now.getEpochSecond() < expiry;
  }

  @Override
  public String toString() {
    return "SignIn[subject=" + subject + "]";
  }
}
