/** What an administrator sets for a project. */
@NullMarked
package org.pinfold.project.settings;

import org.jspecify.annotations.NullMarked;
