package org.pinfold.project.settings;

/** What a project's user IDs look like. */
public enum IdentityType {
  EMAIL("Email"),
  ALPHANUMERIC("Identity");

  private final String label;

  IdentityType(String label) {
    this.label = label;
  }

  String defaultLabel() {
    return label;
  }
}
