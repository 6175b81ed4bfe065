/** What a token, client or administrator has issued. */
@NullMarked
package org.pinfold.admin.issuers;

import org.jspecify.annotations.NullMarked;
