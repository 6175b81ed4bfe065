/** The connection to PostgreSQL, made the same way on every server. */
@NullMarked
package org.pinfold.platform.database;

import org.jspecify.annotations.NullMarked;
