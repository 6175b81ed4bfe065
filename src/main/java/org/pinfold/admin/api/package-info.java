/** What the admin API's routes share: query options, paging and If-Match. */
@NullMarked
package org.pinfold.admin.api;

import org.jspecify.annotations.NullMarked;
