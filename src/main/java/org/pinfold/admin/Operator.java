package org.pinfold.admin;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Fault;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Refusal;
import org.pinfold.project.ApiToken;
import org.pinfold.project.IssuedBy;

/**
 * Who calls the admin API.
 *
 * @param projectId the one project that an API token is for
 * @param expiresAt when an API token ends, if it does
 */
public record Operator(
    Rank rank,
    String name,
    @Nullable String projectId,
    @Nullable Instant expiresAt,
    IssuedBy asIssuer) {
  static final Operator ADMIN_TOKEN =
      new Operator(Rank.ADMIN_TOKEN, "admin token", null, null, IssuedBy.ADMIN_TOKEN);

  static Operator of(ApiToken token) {
    return new Operator(
        Rank.of(token.role()),
        token.name(),
        token.projectId(),
        token.expiresAt().orElse(null),
        token.asIssuer());
  }

  static Operator administrator(String userId) {
    return new Operator(Rank.ADMINISTRATOR, userId, null, null, IssuedBy.administrator(userId));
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

  /** When a token that this caller makes ends. An API token cannot make one that outlives it. */
  @Nullable Instant endOfNewToken(@Nullable Instant wanted) {
    if (wanted != null && expiresAt != null && wanted.isAfter(expiresAt)) {
      throw Refusal.ofField(
          "expiresAt",
          "must be no later than " + expiresAt + ", when the token that you use expires");
    }
    return wanted == null ? expiresAt : wanted;
  }

  /**
   * The settings that this caller may read. An address that only Pinfold calls may hold a secret.
   */
  JsonObjectBuilder readable(JsonObject settings) {
    JsonObjectBuilder all = Fields.JSON.createObjectBuilder(settings);
    return rank.reaches(Rank.OWNER)
        ? all
        : all.remove("pushWebhookUrl").remove("backchannelLogoutUri");
  }
}
