package org.pinfold.admin.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import org.pinfold.audit.CurrentActor;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/**
 * Checks the caller's role on every route under {@code /admin/api}, including one that names no
 * role.
 */
@Provider
@ApplicationScoped
public class AuthorizationFeature implements DynamicFeature {
  @Inject CurrentOperator operator;
  @Inject CurrentActor actor;

  @Override
  public void configure(ResourceInfo resource, FeatureContext route) {
    Method method = resource.getResourceMethod();
    if ((path(resource.getResourceClass()) + "/" + path(method))
        .replaceAll("/+", "/")
        .matches("/?admin/api\\b.*")) {
      RequiresRole required = method.getAnnotation(RequiresRole.class);
      route.register(
          new Check(required == null ? Role.ADMIN_TOKEN : required.value(), operator, actor),
          Priorities.AUTHENTICATION);
    }
  }

  private static String path(AnnotatedElement element) {
    Path path = element.getAnnotation(Path.class);
    return path == null ? "" : path.value();
  }

  /** The guard of one route. */
  public record Check(Role needed, CurrentOperator operator, CurrentActor actor)
      implements ContainerRequestFilter {
    @Override
    public void filter(ContainerRequestContext request) {
      String project = request.getUriInfo().getPathParameters().getFirst("project");
      operator.get().require(needed, project);
      if (ConsoleProject.ID.equals(project) && needed.includes(Role.OWNER)) {
        throw new Refusal(
            ErrorCode.FORBIDDEN,
            "Pinfold keeps the console's project itself. Invite and remove its users under /administrators.");
      }
      actor.identify(operator.get().auditName());
    }
  }
}
