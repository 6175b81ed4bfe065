/** What all responses share: errors, redirects, cookies and caching. */
@NullMarked
package org.pinfold.platform.http.response;

import org.jspecify.annotations.NullMarked;
