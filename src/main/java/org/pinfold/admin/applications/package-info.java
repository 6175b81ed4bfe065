/** A project's applications. */
@NullMarked
package org.pinfold.admin.applications;

import org.jspecify.annotations.NullMarked;
