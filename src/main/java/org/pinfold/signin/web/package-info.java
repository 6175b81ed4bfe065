/** The routes, pages and cookies of a sign-in. */
@NullMarked
package org.pinfold.signin.web;

import org.jspecify.annotations.NullMarked;
