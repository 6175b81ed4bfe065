/** Imports users from a CSV file, as spreadsheets and directories write it. */
@NullMarked
package org.pinfold.provisioning.csv;

import org.jspecify.annotations.NullMarked;
