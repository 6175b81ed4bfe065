/**
 * Messages to the outside, queued in the transaction that causes them and delivered with retries.
 */
@NullMarked
package org.pinfold.platform.outbox;

import org.jspecify.annotations.NullMarked;
