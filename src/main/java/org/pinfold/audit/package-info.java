/** The record of what happened to accounts. */
@NullMarked
package org.pinfold.audit;

import org.jspecify.annotations.NullMarked;
