/** The API for operators. */
@NullMarked
package org.pinfold.admin;

import org.jspecify.annotations.NullMarked;
