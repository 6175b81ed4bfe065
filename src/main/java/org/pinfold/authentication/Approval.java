package org.pinfold.authentication;

import org.jspecify.annotations.Nullable;
import org.pinfold.handoff.Wid;

/**
 * What pass 2 says about the handoff that it is for.
 *
 * @param matchNumber the number that the person read in the browser, after a push
 */
public record Approval(Wid wid, @Nullable Integer matchNumber) {}
