/** What a request says about its sender: address, headers, cookies and body. */
@NullMarked
package org.pinfold.platform.http.request;

import org.jspecify.annotations.NullMarked;
