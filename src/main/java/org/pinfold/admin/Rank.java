package org.pinfold.admin;

import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.project.ApiToken;

/** How much a caller of the admin API may do. Each may do what those before it may. */
public enum Rank {
  READ_ONLY("a token of this project"),
  HELP_DESK("a help_desk or owner token of this project"),
  OWNER("an owner token of this project"),
  ADMINISTRATOR("an administrator or the admin token"),
  ADMIN_TOKEN("the admin token");

  private final String holders;

  Rank(String holders) {
    this.holders = holders;
  }

  static Rank of(ApiToken.Role role) {
    return switch (role) {
      case READ_ONLY -> READ_ONLY;
      case HELP_DESK -> HELP_DESK;
      case OWNER -> OWNER;
    };
  }

  boolean reaches(Rank needed) {
    return compareTo(needed) >= 0;
  }

  Refusal refusal() {
    return new Refusal(Fault.FORBIDDEN, "This takes " + holders + ".")
        .with("needs", Fields.spelling(this));
  }
}
