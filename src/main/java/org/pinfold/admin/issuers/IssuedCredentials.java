package org.pinfold.admin.issuers;

import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.admin.access.AdminAudit;
import org.pinfold.admin.access.ConsoleProject;
import org.pinfold.admin.access.Operator;
import org.pinfold.admin.access.Role;
import org.pinfold.application.Application;
import org.pinfold.application.backend.IssuedBy;
import org.pinfold.application.backend.Issuers;
import org.pinfold.directory.UserId;
import org.pinfold.directory.Users;
import org.pinfold.platform.input.Fields;

/** What an API token, client or administrator has issued: lists it, and ends it with its issuer. */
@Stateless
public class IssuedCredentials {
  private static final int MAX_PER_KIND = 200;
  private static final String ISSUED = "array_position(x.issuers, :issuer) > 0";
  private static final String UNUSED_ACTIVATIONS =
      "select x.projectId, x.userId, x.expiresAt from Activation x where x.expiresAt > instant and x.deviceId is null";

  /** What a cascade does not end is in daily use, so it is listed for someone to judge. */
  private enum Kind {
    API_TOKEN(
        true,
        "select x.projectId, x.name, x.expiresAt from ApiToken x where (x.expiresAt is null or x.expiresAt > instant)"),
    LINK(
        true,
        "select x.projectId, x.userId, x.expiresAt from Verification x where x.expiresAt > instant"),
    ACTIVATION_TOKEN(true, UNUSED_ACTIVATIONS + " and x.projectId <> '" + ConsoleProject.ID + "'"),
    INVITATION(true, UNUSED_ACTIVATIONS + " and x.projectId = '" + ConsoleProject.ID + "'"),
    CLIENT_SECRET(false, "select x.projectId, x from Client x where true"),
    DEVICE(false, "select x.owner.projectId, x.owner.userId from Device x where x.state = ACTIVE");

    private final boolean endedByCascade;

    /** Selects the project, the name or the application that has it, and any expiry. */
    private final String query;

    Kind(boolean endedByCascade, String query) {
      this.endedByCascade = endedByCascade;
      this.query = query;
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
  @Inject AdminAudit audit;

  public Issued of(IssuedBy issuer) {
    List<List<Item>> kinds = Stream.of(Kind.values()).map(kind -> find(issuer, kind)).toList();
    return new Issued(
        kinds.stream().flatMap(items -> items.stream().limit(MAX_PER_KIND)).toList(),
        kinds.stream().anyMatch(items -> items.size() > MAX_PER_KIND));
  }

  /** What the operator issues in this transaction must record this. */
  @TransactionAttribute(TransactionAttributeType.MANDATORY)
  public IssuedBy lockForIssuing(Operator operator) {
    issuers.lockForIssuing(operator.asIssuer());
    if (operator.role() == Role.ADMINISTRATOR
        && users.find(console.get(), UserId.stored(operator.name())).isEmpty()) {
      throw Issuers.revoked();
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
    issuers.lockForDeleting();
    // Links before activations, since a link that is being confirmed at this moment becomes one.
    for (String entity : List.of("ApiToken", "Verification", "Activation")) {
      em.createQuery("delete from " + entity + " x where " + ISSUED)
          .setParameter("issuer", issuer.direct().orElseThrow())
          .executeUpdate();
    }
    return " (cascade: issued tokens, links and invitations ended)";
  }

  public void endOfAdminToken() {
    audit.recordForServer("Ended what the admin token issued" + endIf(true, IssuedBy.ADMIN_TOKEN));
  }

  private List<Item> find(IssuedBy issuer, Kind kind) {
    return em
        .createQuery(kind.query + " and " + ISSUED + " order by 2", Object[].class)
        .setParameter("issuer", issuer.direct().orElseThrow())
        .setMaxResults(MAX_PER_KIND + 1)
        .getResultList()
        .stream()
        .map(
            row ->
                new Item(
                    Fields.jsonName(kind),
                    (String) row[0],
                    row[1] instanceof Application application
                        ? application.name()
                        : (String) row[1],
                    row.length > 2 && row[2] instanceof Instant expiry
                        ? expiry.getEpochSecond()
                        : null,
                    kind.endedByCascade))
        .sorted(Comparator.comparing(Item::name))
        .toList();
  }
}
