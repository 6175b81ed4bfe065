/** Tenants: each project's settings, the applications registered in it, and its signing keys. */
@NullMarked
package org.pinfold.project;

import org.jspecify.annotations.NullMarked;
