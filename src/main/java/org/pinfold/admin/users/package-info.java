/** Users, groups and devices. */
@NullMarked
package org.pinfold.admin.users;

import org.jspecify.annotations.NullMarked;
