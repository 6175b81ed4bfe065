/** Tells a user's phones of a handoff: by Web Push, or through the operator's webhook. */
@NullMarked
package org.pinfold.handoff.push;

import org.jspecify.annotations.NullMarked;
