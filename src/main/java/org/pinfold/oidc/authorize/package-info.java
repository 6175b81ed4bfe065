/**
 * The authorization endpoint, and the browser's way from there through PIN and consent and back.
 */
@NullMarked
package org.pinfold.oidc.authorize;

import org.jspecify.annotations.NullMarked;
