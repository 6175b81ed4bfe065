/**
 * Java code for the other side of the wire. {@link org.pinfold.client.RelyingParty} signs people in
 * to an application through Pinfold.
 */
@NullMarked
package org.pinfold.client;

import org.jspecify.annotations.NullMarked;
