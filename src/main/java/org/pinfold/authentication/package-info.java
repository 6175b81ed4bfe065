/**
 * What an authenticated device gets, whatever its credential. Each subpackage checks one kind of
 * credential.
 */
@NullMarked
package org.pinfold.authentication;

import org.jspecify.annotations.NullMarked;
