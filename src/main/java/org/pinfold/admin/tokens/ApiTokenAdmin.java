package org.pinfold.admin.tokens;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.admin.access.Operator;
import org.pinfold.admin.issuers.IssuedCredentials;
import org.pinfold.application.backend.ApiToken;
import org.pinfold.application.backend.ApiTokens;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;

/** Issues and revokes API tokens for an operator. */
@Stateless
public class ApiTokenAdmin {
  @Inject ApiTokens tokens;
  @Inject IssuedCredentials credentials;
  @Inject AdminAudit audit;

  public ApiTokens.Issued issue(
      Project project,
      Operator operator,
      String name,
      ApiToken.Role role,
      @Nullable Instant expiresAt) {
    ApiTokens.Issued issued =
        tokens.issue(project, name, role, expiresAt, credentials.lockForIssuing(operator));
    audit.record(
        project,
        "Created the API token “%s” with the role %s".formatted(name, Fields.jsonName(role)));
    return issued;
  }

  public void revoke(Project project, String id, boolean cascade) {
    String also = credentials.endIf(cascade, tokens.get(project, id).asIssuer());
    audit.record(
        project, "Revoked the API token “%s”%s".formatted(tokens.revoke(project, id).name(), also));
  }
}
