/** Exports of users and of the audit log. */
@NullMarked
package org.pinfold.admin.exports;

import org.jspecify.annotations.NullMarked;
