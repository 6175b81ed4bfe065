package org.pinfold.oidc;

import java.util.Set;
import org.pinfold.application.Scope;

/** Between Pinfold's scopes and Nimbus's. */
public final class Scopes {
  private Scopes() {}

  public static com.nimbusds.oauth2.sdk.Scope toNimbus(Set<Scope> scopes) {
    return com.nimbusds.oauth2.sdk.Scope.parse(Scope.format(scopes));
  }
}
