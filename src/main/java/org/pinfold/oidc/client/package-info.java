/** OAuth clients: applications with redirect URIs, secrets and keys. */
@NullMarked
package org.pinfold.oidc.client;

import org.jspecify.annotations.NullMarked;
