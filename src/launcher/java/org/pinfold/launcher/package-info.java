/** What {@code ./pinfold} runs: PostgreSQL and WildFly on this machine. Not part of the WAR. */
@NullMarked
package org.pinfold.launcher;

import org.jspecify.annotations.NullMarked;
