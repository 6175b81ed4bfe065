/** What users have allowed applications. */
@NullMarked
package org.pinfold.signin.consent;

import org.jspecify.annotations.NullMarked;
