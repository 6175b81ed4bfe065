/**
 * Makes a Java program a device, in the classic dialect. Start at {@link
 * org.pinfold.client.sdk.PinfoldSdk}.
 */
@NullMarked
package org.pinfold.client.sdk;

import org.jspecify.annotations.NullMarked;
