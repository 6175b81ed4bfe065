package org.pinfold.oidc.authorize;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.openid.connect.sdk.OIDCClaimsRequest;
import com.nimbusds.openid.connect.sdk.claims.ClaimRequirement;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSetRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.oidc.OAuthError;
import org.pinfold.oidc.Permission;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;

/** The {@code claims} parameter, OIDC Core §5.5. */
record RequestedClaims(OIDCClaimsRequest request) {
  static RequestedClaims parse(Optional<String> json) {
    try {
      return new RequestedClaims(
          json.isPresent()
              ? OIDCClaimsRequest.parse(Fields.parse(json.get()).json().toString())
              : new OIDCClaimsRequest());
    } catch (ParseException | Refusal | IllegalArgumentException | ClassCastException e) {
      throw OAuthError.invalidRequest(
          "claims must be a JSON object with id_token and userinfo members.");
    }
  }

  List<String> forIdToken() {
    return known(request.getIDTokenClaimsRequest());
  }

  List<String> forUserInfo() {
    return known(request.getUserInfoClaimsRequest());
  }

  /** §5.5.1: a value for {@code sub} allows that user alone. */
  Optional<String> subject() {
    return idTokenEntry("sub").map(ClaimsSetRequest.Entry::getRawValue).map(Object::toString);
  }

  /** §5.5.1.1: whether the sign-in must fail without one of some named {@code acr} values. */
  boolean insistsOnAcr() {
    return idTokenEntry("acr")
        .filter(
            acr ->
                acr.getClaimRequirement() == ClaimRequirement.ESSENTIAL
                    && (acr.getRawValue() != null || acr.getValuesAsRawList() != null))
        .isPresent();
  }

  private Optional<ClaimsSetRequest.Entry> idTokenEntry(String name) {
    return Optional.ofNullable(request.getIDTokenClaimsRequest()).map(claims -> claims.get(name));
  }

  private static List<String> known(@Nullable ClaimsSetRequest claims) {
    return claims == null
        ? List.of()
        : claims.getClaimNames(false).stream()
            .filter(name -> Permission.releasing(name).isPresent())
            .toList();
  }
}
