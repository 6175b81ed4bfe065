package org.pinfold.oidc.authorize;

import org.pinfold.handoff.Handoff;

/** A flow with its handoff and request, locked for this transaction. */
public record Waiting(SignInFlow flow, Handoff handoff, AuthorizationRequest request, String url) {}
