/** What both device dialects share, and the routes for an application's back end. */
@NullMarked
package org.pinfold.wire;

import org.jspecify.annotations.NullMarked;
