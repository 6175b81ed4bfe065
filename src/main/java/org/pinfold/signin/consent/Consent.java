package org.pinfold.signin.consent;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.pinfold.application.Scope;

/** What a user has allowed one application. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Consent {

  static final String ADD =
      """
      insert into consent as c values (:id, :user, :application, string_to_array(:scope, ' '), :now)
      on conflict (user_id, application_id) do update set granted_at = excluded.granted_at,
        scopes = array(select distinct unnest(c.scopes || excluded.scopes))""";

  @Id private UUID id;
  private long userId;
  private String applicationId;
  private String[] scopes;
  private Instant grantedAt;

  protected Consent() {}

  public String applicationId() {
    return applicationId;
  }

  public Set<Scope> scopes() {
    return Scope.parse(String.join(" ", scopes));
  }

  public Instant grantedAt() {
    return grantedAt;
  }
}
