/** The audit log and its charts. */
@NullMarked
package org.pinfold.admin.audit;

import org.jspecify.annotations.NullMarked;
