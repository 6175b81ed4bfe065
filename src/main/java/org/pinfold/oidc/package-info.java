/**
 * The OpenID Connect provider. This package holds what its endpoints share; {@code session}, {@code
 * token} and {@code authorize} each build on those before them.
 */
@NullMarked
package org.pinfold.oidc;

import org.jspecify.annotations.NullMarked;
