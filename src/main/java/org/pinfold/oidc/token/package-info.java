/** What clients are granted: codes and tokens, from their issue to their revocation and logout. */
@NullMarked
package org.pinfold.oidc.token;

import org.jspecify.annotations.NullMarked;
