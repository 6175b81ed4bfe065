/** RP-initiated and back-channel logout. */
@NullMarked
package org.pinfold.oidc.logout;

import org.jspecify.annotations.NullMarked;
