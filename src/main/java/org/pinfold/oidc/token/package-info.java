/** Grants, codes and tokens, from their issue to their revocation. */
@NullMarked
package org.pinfold.oidc.token;

import org.jspecify.annotations.NullMarked;
