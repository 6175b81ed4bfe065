/** Projects, their settings, logos and security warnings. */
@NullMarked
package org.pinfold.admin.projects;

import org.jspecify.annotations.NullMarked;
