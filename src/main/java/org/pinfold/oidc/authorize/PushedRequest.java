package org.pinfold.oidc.authorize;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.HexFormat;
import org.pinfold.platform.input.Parameters;
import org.pinfold.platform.secret.Bearer;
import org.pinfold.platform.secret.Vault;

/** An authorization request that a client has pushed, until a browser brings its URI. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class PushedRequest {
  static final String TAKE =
      "delete from pushed_request where uri_hash = :hash and client_id = :client and expires_at > :now returning *";

  @Id private byte[] uriHash;
  private String clientId;
  private byte[] sealedParameters;
  private Instant expiresAt;

  protected PushedRequest() {}

  PushedRequest(Bearer uri, AuthorizationParameters request, Instant expiresAt, Vault vault) {
    this.uriHash = uri.hash();
    this.clientId = request.client().id();
    this.sealedParameters = vault.sealText(request.parameters().encoded(), sealContext());
    this.expiresAt = expiresAt;
  }

  Parameters parameters(Vault vault) {
    return Parameters.parse(vault.openText(sealedParameters, sealContext()));
  }

  private String sealContext() {
    return "pushed_request/" + HexFormat.of().formatHex(uriHash);
  }
}
