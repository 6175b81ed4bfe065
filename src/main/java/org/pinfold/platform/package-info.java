/** What every feature stands on. This package holds the errors; each subpackage has one job. */
@NullMarked
package org.pinfold.platform;

import org.jspecify.annotations.NullMarked;
