/**
 * The dialect of Apache Milagro MFA's SDKs and of Pinfold's Java SDK: translation only, no rules.
 * Milagro's clients act on the HTTP status alone, and a 410 from {@code authenticate} makes them
 * delete their token.
 */
@NullMarked
package org.pinfold.wire.classic;

import org.jspecify.annotations.NullMarked;
