package org.pinfold.oidc.authorize;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import org.pinfold.oidc.Permission;

/** What a user has allowed one client. */
@Entity
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class Consent {
  /** Two tabs that consent at once must end with one row that holds both answers. */
  static final String ADD =
      """
      insert into consent as c values (:id, :user, :client, string_to_array(:scope, ' '), :now)
      on conflict (user_id, client_id) do update set granted_at = excluded.granted_at,
        scopes = array(select distinct unnest(c.scopes || excluded.scopes))""";

  @Id private UUID id;
  private long userId;
  private String clientId;
  private String[] scopes;
  private Instant grantedAt;

  protected Consent() {}

  public String clientId() {
    return clientId;
  }

  public Set<Permission> permissions() {
    return Permission.parse(String.join(" ", scopes));
  }

  public Instant grantedAt() {
    return grantedAt;
  }
}
