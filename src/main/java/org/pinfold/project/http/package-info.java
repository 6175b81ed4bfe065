/** Routes a request to its project, and applies its settings to pages and CORS. */
@NullMarked
package org.pinfold.project.http;

import org.jspecify.annotations.NullMarked;
