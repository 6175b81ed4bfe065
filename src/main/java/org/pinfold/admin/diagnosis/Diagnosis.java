package org.pinfold.admin.diagnosis;

import java.util.List;

/**
 * The answer to "why can't this person sign in?".
 *
 * @param findings never empty, the one that matters most first
 */
public record Diagnosis(boolean canSignIn, List<Finding> findings) {
  /** What is so, and what to do about it. */
  public record Finding(String code, String summary, String advice) {}
}
