/** What an application learns about a user. */
@NullMarked
package org.pinfold.signin.claims;

import org.jspecify.annotations.NullMarked;
