package org.pinfold.admin.access;

import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.application.backend.ApiToken;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * Who calls the admin API.
 *
 * @param projectId the one project that an API token is for
 * @param expiresAt when an API token ends, if it does
 */
public record Operator(
    Role role,
    String name,
    @Nullable String projectId,
    @Nullable Instant expiresAt,
    IssuedBy asIssuer) {
  public static final Operator ADMIN_TOKEN =
      new Operator(Role.ADMIN_TOKEN, "admin token", null, null, IssuedBy.ADMIN_TOKEN);

  static Operator of(ApiToken token) {
    return new Operator(
        Role.of(token.role()),
        token.name(),
        token.projectId(),
        token.expiresAt().orElse(null),
        token.asIssuer());
  }

  public static Operator administrator(String userId) {
    return new Operator(Role.ADMINISTRATOR, userId, null, null, IssuedBy.administrator(userId));
  }

  /** The name in the audit log. Its prefix keeps a token from passing for a person. */
  public String auditName() {
    return switch (role) {
      case ADMIN_TOKEN -> "admin-token";
      case ADMINISTRATOR -> "administrator:" + name;
      case READ_ONLY, HELP_DESK, OWNER -> "token:" + name;
    };
  }

  /** Refuses unless this caller may use a route of that role, in that project if it names one. */
  void require(Role needed, @Nullable String project) {
    if (projectId != null && project != null && !projectId.equals(project)) {
      throw new Refusal(ErrorCode.FORBIDDEN, "This token is for another project.");
    }
    if (!role.includes(needed)) {
      throw needed.refusal();
    }
  }

  /** When a token that this caller makes ends. An API token cannot make one that outlives it. */
  public @Nullable Instant endOfNewToken(@Nullable Instant wanted) {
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
  public JsonObjectBuilder readable(JsonObject settings) {
    JsonObjectBuilder all = Fields.JSON.createObjectBuilder(settings);
    return role.includes(Role.OWNER)
        ? all
        : all.remove("pushWebhookUrl").remove("backchannelLogoutUri");
  }
}
