/** The trust authorities, each of which holds one share of a project's master secret. */
@NullMarked
package org.pinfold.authority;

import org.jspecify.annotations.NullMarked;
