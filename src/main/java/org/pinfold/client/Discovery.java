package org.pinfold.client;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What the provider says of itself, read on first use. A failure is tried again next time. */
final class Discovery {
  private record Found(OIDCProviderMetadata metadata, TokenChecks checks) {}

  private final String issuer;
  private final ClientID clientId;
  private final ProviderHttp http;
  private volatile @Nullable Found found;

  Discovery(URI issuer, ClientID clientId, ProviderHttp http) {
    boolean web = "https".equals(issuer.getScheme()) || "http".equals(issuer.getScheme());
    if (!web
        || issuer.getHost() == null
        || issuer.getRawUserInfo() != null
        || issuer.getRawQuery() != null
        || issuer.getRawFragment() != null) {
      throw new IllegalArgumentException(
          "The issuer must be an http or https URL without user, query or fragment");
    }
    this.issuer = withoutLastSlash(issuer.toString());
    this.clientId = clientId;
    this.http = http;
  }

  URI underIssuer(String path) {
    return URI.create(issuer + path);
  }

  OIDCProviderMetadata metadata() {
    return found().metadata();
  }

  TokenChecks checks() {
    return found().checks();
  }

  // No lock: a few repeated first requests are better than a queue behind a provider that is down.
  private Found found() {
    Found known = found;
    if (known == null) {
      OIDCProviderMetadata metadata = fetch();
      known = new Found(metadata, new TokenChecks(metadata, clientId, http));
      found = known;
    }
    return known;
  }

  private OIDCProviderMetadata fetch() {
    URI url = underIssuer("/.well-known/openid-configuration");
    HTTPResponse response = http.send(new HTTPRequest(HTTPRequest.Method.GET, url));
    OIDCProviderMetadata metadata;
    try {
      response.ensureStatusCode(HTTPResponse.SC_OK);
      metadata = OIDCProviderMetadata.parse(response.getBodyAsJSONObject());
    } catch (ParseException e) {
      throw new RelyingPartyException(url + " is no discovery document: " + e.getMessage(), e);
    }
    // OpenID Connect Discovery §4.3. Only a last slash, so easily typed, may differ.
    if (!issuer.equals(withoutLastSlash(metadata.getIssuer().getValue()))) {
      throw new RelyingPartyException(
          "The provider's issuer is " + metadata.getIssuer() + ", but " + issuer + " was expected");
    }
    if (metadata.getAuthorizationEndpointURI() == null
        || metadata.getTokenEndpointURI() == null
        || metadata.getUserInfoEndpointURI() == null) {
      throw new RelyingPartyException(url + " lacks an authorization, token or userinfo endpoint");
    }
    return metadata;
  }

  private static String withoutLastSlash(String url) {
    return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
  }
}
