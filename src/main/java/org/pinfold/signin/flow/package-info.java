/** Leads a request through single sign-on, authentication and consent. */
@NullMarked
package org.pinfold.signin.flow;

import org.jspecify.annotations.NullMarked;
