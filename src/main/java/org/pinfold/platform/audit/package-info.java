/** The event by which any feature writes to the audit log. */
@NullMarked
package org.pinfold.platform.audit;

import org.jspecify.annotations.NullMarked;
