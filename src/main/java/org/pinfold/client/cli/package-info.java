/** The command line, which uses the SDK as any application would. It stays out of the WAR. */
@NullMarked
package org.pinfold.client.cli;

import org.jspecify.annotations.NullMarked;
