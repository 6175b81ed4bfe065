/** Identity documents, by which machines name and trust each other, and their place on IPFS. */
@NullMarked
package org.pinfold.identity;

import org.jspecify.annotations.NullMarked;
