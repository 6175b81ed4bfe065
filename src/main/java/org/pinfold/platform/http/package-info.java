/** Where every request enters. */
@NullMarked
package org.pinfold.platform.http;

import org.jspecify.annotations.NullMarked;
