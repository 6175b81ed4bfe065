package org.pinfold.signin.flow;

import org.pinfold.application.Application;
import org.pinfold.handoff.Handoff;
import org.pinfold.signin.SignInRequest;

/** A flow with its handoff, request and application, locked for this transaction. */
public record LockedFlow(
    SignInFlow flow, Handoff handoff, SignInRequest request, Application application, String url) {}
