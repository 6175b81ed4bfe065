/** Who calls the admin API, what their role allows, and the audit of their changes. */
@NullMarked
package org.pinfold.admin.access;

import org.jspecify.annotations.NullMarked;
