/**
 * Signing in to an application, for every protocol and credential. A {@link
 * org.pinfold.signin.SignInProtocol} hands over a {@link org.pinfold.signin.SignInRequest}, and is
 * later asked for its response.
 */
@NullMarked
package org.pinfold.signin;

import org.jspecify.annotations.NullMarked;
