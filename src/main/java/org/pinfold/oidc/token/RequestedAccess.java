package org.pinfold.oidc.token;

import java.util.List;
import java.util.Set;
import org.pinfold.application.Scope;

/** What a grant gives access to: scopes, and claims that were asked for by name. */
public record RequestedAccess(
    Set<Scope> scopes, List<String> idTokenClaims, List<String> userinfoClaims) {}
