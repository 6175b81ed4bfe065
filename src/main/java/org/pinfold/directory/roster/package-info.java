/** Imports a roster: a CSV file of users, as a spreadsheet or a directory really saves it. */
@NullMarked
package org.pinfold.directory.roster;

import org.jspecify.annotations.NullMarked;
