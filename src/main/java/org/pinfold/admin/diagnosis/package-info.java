/** Answers “Why can’t this person sign in?”. */
@NullMarked
package org.pinfold.admin.diagnosis;

import org.jspecify.annotations.NullMarked;
