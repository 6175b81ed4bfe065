/** Outgoing mail: SMTP from a queue, or the local mailbox of a trial server. */
@NullMarked
package org.pinfold.platform.mail;

import org.jspecify.annotations.NullMarked;
