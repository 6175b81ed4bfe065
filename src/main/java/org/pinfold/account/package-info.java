/** The page on which users look after their own account, behind a fresh PIN. */
@NullMarked
package org.pinfold.account;

import org.jspecify.annotations.NullMarked;
