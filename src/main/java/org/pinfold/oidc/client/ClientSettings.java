package org.pinfold.oidc.client;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.oauth2.sdk.ResponseType;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.ApplicationSettings;
import org.pinfold.keys.KeyPurpose;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * A client's OAuth settings, beside its {@link ApplicationSettings}. A rule here may be loosened,
 * but never tightened without a migration.
 *
 * @param redirectUris empty for a back end, which sends nobody to the authorization endpoint
 * @param addedScopes count as asked for in every request, for software that asks only for openid
 * @param refreshTokenLifetime counted from the authorization, however often the token is rotated
 */
public record ClientSettings(
    RedirectUris redirectUris,
    List<ResponseType> responseTypes,
    List<String> addedScopes,
    Authentication authentication,
    ClientKeys keys,
    boolean canVerifyUsers,
    boolean canCreateIdentities,
    Duration accessTokenLifetime,
    AccessTokenFormat accessTokenFormat,
    boolean refreshTokens,
    Duration refreshTokenLifetime,
    KeyPurpose idTokenKey,
    EncryptionMethod idTokenEncryption,
    RedirectUris postLogoutRedirectUris,
    @Nullable URI backchannelLogoutUri,
    @Nullable URI initiateLoginUri) {

  public static final List<ResponseType> RESPONSE_TYPES =
      List.of(
          ResponseType.CODE,
          ResponseType.IDTOKEN,
          ResponseType.TOKEN,
          ResponseType.IDTOKEN_TOKEN,
          ResponseType.CODE_IDTOKEN,
          ResponseType.CODE_TOKEN,
          ResponseType.CODE_IDTOKEN_TOKEN);

  /** How a client proves itself. One with a secret may send it either way. */
  public enum Authentication {
    CLIENT_SECRET_BASIC,
    CLIENT_SECRET_POST,
    PRIVATE_KEY_JWT,
    NONE;

    public boolean usesSecret() {
      return this == CLIENT_SECRET_BASIC || this == CLIENT_SECRET_POST;
    }
  }

  /** What an access token looks like. Either kind is stored, and so can be revoked. */
  public enum AccessTokenFormat {
    OPAQUE,
    JWT
  }

  public ClientSettings {
    if (redirectUris.uris().isEmpty() && authentication == Authentication.NONE) {
      throw Refusal.ofField("redirectUris", "must list at least one URI for a public client");
    }
    if (!Set.of("email", "profile", "groups").containsAll(addedScopes)) {
      throw Refusal.ofField("addedScopes", "may list only email, profile and groups");
    }
    if (authentication == Authentication.PRIVATE_KEY_JWT && !keys.canSign()) {
      throw Refusal.ofField("jwks", "must hold a signing key for private_key_jwt");
    }
  }

  public static ClientSettings read(Fields fields, ApplicationSettings common) {
    return new ClientSettings(
        RedirectUris.read(fields, "redirectUris"),
        fields.texts("responseTypes", List.of("code")).stream()
            .map(ClientSettings::responseType)
            .toList(),
        fields.texts("addedScopes", List.of()),
        fields.choice("tokenEndpointAuthMethod", Authentication.CLIENT_SECRET_BASIC),
        ClientKeys.read(fields),
        // Whoever may verify users can enrol as any of them, so a third party may not by
        // default.
        fields.flag("canVerifyUsers", !common.requireConsent()),
        fields.flag("canCreateIdentities", false),
        fields.seconds(
            "accessTokenSeconds", Duration.ofSeconds(1), Duration.ofDays(30), Duration.ofHours(1)),
        fields.choice("accessTokenFormat", AccessTokenFormat.OPAQUE),
        fields.flag("refreshTokens", false),
        fields.seconds(
            "refreshTokenSeconds",
            Duration.ofSeconds(1),
            Duration.ofDays(365),
            Duration.ofDays(30)),
        fields.choice(
            "idTokenAlgorithm",
            KeyPurpose.FOR_ID_TOKENS,
            purpose -> purpose.algorithm().getName(),
            KeyPurpose.ID_TOKEN_RS256),
        fields.choice(
            "idTokenEncryption",
            ClientKeys.CONTENT_ENCRYPTION,
            EncryptionMethod::getName,
            EncryptionMethod.A128CBC_HS256),
        RedirectUris.read(fields, "postLogoutRedirectUris"),
        fields.optionalUrl("backchannelLogoutUri").orElse(null),
        fields.optionalUrl("initiateLoginUri").orElse(null));
  }

  /** The response type of that name, whose words may come in any order. */
  public static Optional<ResponseType> findResponseType(String name) {
    Set<String> words = new HashSet<>(List.of(name.strip().split(" +", -1)));
    return RESPONSE_TYPES.stream()
        .filter(type -> words.equals(Set.of(type.toString().split(" ", -1))))
        .findFirst();
  }

  public boolean isPublic() {
    return authentication == Authentication.NONE;
  }

  private static ResponseType responseType(String name) {
    return findResponseType(name)
        .orElseThrow(
            () ->
                Refusal.ofField(
                    "responseTypes",
                    "must list combinations of code, id_token and token, such as \"code id_token\""));
  }
}
