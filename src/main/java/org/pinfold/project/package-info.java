/** Projects, which are the tenants. */
@NullMarked
package org.pinfold.project;

import org.jspecify.annotations.NullMarked;
