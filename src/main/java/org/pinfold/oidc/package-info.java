/** The OpenID Connect provider. This package holds what its endpoints share. */
@NullMarked
package org.pinfold.oidc;

import org.jspecify.annotations.NullMarked;
