package org.pinfold.keys;

import java.time.Duration;
import org.pinfold.project.Project;

/**
 * Tells how long the tokens that a key signs may live. A retired key is published for that long.
 */
public interface TokenLifetimes {
  /** The longest lifetime beyond the usual few minutes, or zero. */
  Duration longest(Project project, KeyPurpose purpose);
}
