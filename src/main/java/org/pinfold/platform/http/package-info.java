/** How every route reads a request and words a refusal. */
@NullMarked
package org.pinfold.platform.http;

import org.jspecify.annotations.NullMarked;
