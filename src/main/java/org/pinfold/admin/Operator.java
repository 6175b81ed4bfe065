package org.pinfold.admin;

import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Refusal;
import org.pinfold.project.ApiToken;

/**
 * Who calls the admin API.
 *
 * @param projectId the one project that an API token is for
 */
public record Operator(Rank rank, String name, @Nullable String projectId) {
  static final Operator ADMIN_TOKEN = new Operator(Rank.ADMIN_TOKEN, "admin token", null);

  static Operator of(ApiToken token) {
    return new Operator(Rank.of(token.role()), token.name(), token.projectId());
  }

  static Operator administrator(String userId) {
    return new Operator(Rank.ADMINISTRATOR, userId, null);
  }

  /** The name in the audit log. Its prefix keeps a token from passing for a person. */
  String signature() {
    return switch (rank) {
      case ADMIN_TOKEN -> "admin-token";
      case ADMINISTRATOR -> "administrator:" + name;
      case READ_ONLY, HELP_DESK, OWNER -> "token:" + name;
    };
  }

  /** Refuses unless this caller may use a route of that rank, in that project if it names one. */
  void require(Rank needed, @Nullable String project) {
    if (projectId != null && project != null && !projectId.equals(project)) {
      throw new Refusal(Fault.FORBIDDEN, "This token is for another project.");
    }
    if (!rank.reaches(needed)) {
      throw needed.refusal();
    }
  }
}
