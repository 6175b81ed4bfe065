/** API tokens. */
@NullMarked
package org.pinfold.admin.tokens;

import org.jspecify.annotations.NullMarked;
