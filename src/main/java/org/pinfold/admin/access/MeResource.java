package org.pinfold.admin.access;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.input.Fields;
import org.pinfold.platform.mail.Mailer;

/** What any caller may learn: who they are, and what the API offers. */
@Path("admin/api")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class MeResource {
  public record Me(
      String name,
      String role,
      @Nullable String projectId,
      @Nullable Long expiresAt,
      boolean canSendMail) {}

  @Inject CurrentOperator current;
  @Inject Mailer mailer;

  @GET
  @Path("me")
  @RequiresRole(Role.READ_ONLY)
  public Me me() {
    Operator operator = current.get();
    Instant expiresAt = operator.expiresAt();
    return new Me(
        operator.name(),
        Fields.jsonName(operator.role()),
        operator.projectId(),
        expiresAt == null ? null : expiresAt.getEpochSecond(),
        mailer.canSend());
  }

  @GET
  @Path("openapi.json")
  @RequiresRole(Role.READ_ONLY)
  public InputStream openApi() {
    return requireNonNull(MeResource.class.getResourceAsStream("/openapi.json"));
  }
}
