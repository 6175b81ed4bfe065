/**
 * The admin API and console. Each subpackage is one area, whose resources translate and whose EJBs
 * make each change with its audit entry.
 */
@NullMarked
package org.pinfold.admin;

import org.jspecify.annotations.NullMarked;
