/** The only door into an account: verifying a person, and enrolling one device for them. */
@NullMarked
package org.pinfold.activation;

import org.jspecify.annotations.NullMarked;
