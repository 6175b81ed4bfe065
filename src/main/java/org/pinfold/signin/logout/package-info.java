/** Ends sessions, and lets each protocol tell its applications. */
@NullMarked
package org.pinfold.signin.logout;

import org.jspecify.annotations.NullMarked;
