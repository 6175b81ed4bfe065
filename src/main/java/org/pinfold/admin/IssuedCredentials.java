package org.pinfold.admin;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.Fields;
import org.pinfold.platform.Rows;
import org.pinfold.project.IssuedBy;
import org.pinfold.project.Issuers;

/** What an API token, client or administrator has issued: lists it, and ends it with its issuer. */
@Stateless
public class IssuedCredentials {
  private static final int MOST_OF_A_KIND = 200;

  /** What a cascade does not end is in daily use, so it is listed for someone to judge. */
  private enum Kind {
    API_TOKEN(true, "select project_id, name, expires_at, issuers from api_token"),
    LINK(true, "select project_id, user_id, expires_at, issuers from verification"),
    ACTIVATION_TOKEN(
        true,
        "select project_id, user_id, expires_at, issuers from activation where device_id is null and project_id <> 'console'"),
    INVITATION(
        true,
        "select project_id, user_id, expires_at, issuers from activation where device_id is null and project_id = 'console'"),
    CLIENT_SECRET(
        false,
        "select project_id, settings ->> 'name', cast(null as timestamptz), issuers from client"),
    DEVICE(
        false,
        "select project_id, user_id, cast(null as timestamptz), issuers from device join app_user u on u.id = owner_id where state = 'ACTIVE'");

    private final boolean endedByCascade;
    private final String rows;

    Kind(boolean endedByCascade, String rows) {
      this.endedByCascade = endedByCascade;
      this.rows = rows;
    }
  }

  /** {@code name} is that of the token or client, or else the user ID. */
  public record Item(
      String kind,
      String projectId,
      String name,
      @Nullable Long expiresAt,
      boolean endedByCascade) {}

  /** {@code truncated} says that some kind has more than are listed. */
  public record Issued(List<Item> items, boolean truncated) {}

  @PersistenceContext EntityManager em;
  @Inject Issuers issuers;
  @Inject Users users;
  @Inject ConsoleProject console;
  @Inject Clock clock;

  public Issued of(IssuedBy issuer) {
    List<List<Item>> kinds = Stream.of(Kind.values()).map(kind -> find(issuer, kind)).toList();
    return new Issued(
        kinds.stream().flatMap(items -> items.stream().limit(MOST_OF_A_KIND)).toList(),
        kinds.stream().anyMatch(items -> items.size() > MOST_OF_A_KIND));
  }

  /** What the operator issues in this transaction must record this. */
  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public IssuedBy holdForIssuing(Operator operator) {
    issuers.holdForIssuing(operator.asIssuer());
    if (operator.rank() == Rank.ADMINISTRATOR
        && users.find(console.get(), UserId.stored(operator.name())).isEmpty()) {
      throw Issuers.gone();
    }
    return operator.asIssuer();
  }

  /**
   * With {@code cascade}, ends what the issuer made, directly or through tokens that it made. Call
   * it before locking any row. It returns words for the audit entry.
   */
  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public String endIf(boolean cascade, IssuedBy issuer) {
    if (!cascade) {
      return "";
    }
    issuers.holdForDeleting();
    // Links before activations, since a link that is being confirmed at this moment becomes one.
    for (String table : List.of("api_token", "verification", "activation")) {
      em.createNativeQuery("delete from " + table + " where :issuer = any (issuers)")
          .setParameter("issuer", issuer.direct().orElseThrow())
          .executeUpdate();
    }
    return " (cascade: issued tokens, links and invitations ended)";
  }

  private List<Item> find(IssuedBy issuer, Kind kind) {
    Query query =
        em.createNativeQuery(
                """
                select project_id, name, cast(extract(epoch from ends) as bigint)
                from (%s) issued (project_id, name, ends, issuers)
                where :issuer = any (issuers) and (ends is null or ends > :now) order by name"""
                    .formatted(kind.rows))
            .setParameter("issuer", issuer.direct().orElseThrow())
            .setParameter("now", clock.instant())
            .setMaxResults(MOST_OF_A_KIND + 1);
    return Rows.all(Object[].class, query).stream()
        .map(
            row ->
                new Item(
                    Fields.spelling(kind),
                    (String) row[0],
                    (String) row[1],
                    (Long) row[2],
                    kind.endedByCascade))
        .toList();
  }
}
