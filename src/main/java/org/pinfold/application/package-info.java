/** What people sign in to, whatever its protocol: its name, its rules and its claims. */
@NullMarked
package org.pinfold.application;

import org.jspecify.annotations.NullMarked;
