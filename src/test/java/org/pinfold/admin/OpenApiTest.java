package org.pinfold.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinfold.admin.access.RequiresRole;
import org.pinfold.admin.access.Role;

class OpenApiTest {
  @Test
  void theDocumentHasExactlyTheRoutesAndRanksOfTheCode() {
    List<String> inCode =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.pinfold")
                .stream()
                .filter(type -> type.isAnnotatedWith(Path.class))
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.of(type.getMethods()))
                .flatMap(OpenApiTest::adminRoute)
                .toList();

    assertThat(OpenApi.operations())
        .map(operation -> operation + " " + operation.rank())
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(inCode);
  }

  /** The guard keeps a token to its project by the path parameter of that name. */
  @Test
  void everyRouteThatAnApiTokenReachesNamesItsProject() {
    assertThat(OpenApi.operations())
        .filteredOn(
            operation ->
                !operation.rank().includes(Role.ADMINISTRATOR)
                    && !operation.path().startsWith("/projects/{project}"))
        .map(Object::toString)
        .containsExactlyInAnyOrder("GET /me", "GET /openapi.json");
  }

  @Test
  void belowOwnerOnlyTheHelpDeskWritesAndOnlyToRevokeOrRestore() {
    assertThat(OpenApi.operations())
        .filteredOn(
            operation ->
                !operation.rank().includes(Role.OWNER) && !operation.method().equals("GET"))
        .allMatch(operation -> operation.rank() == Role.HELP_DESK)
        .map(operation -> operation.json().getString("operationId"))
        .containsExactlyInAnyOrder("revokeUser", "restoreUser", "revokeDevice", "endSession");
  }

  private static Stream<String> adminRoute(Method method) {
    Path own = method.getAnnotation(Path.class);
    String path =
        (method.getDeclaringClass().isAnnotationPresent(Path.class)
                ? "/" + method.getDeclaringClass().getAnnotation(Path.class).value()
                : "")
            + (own == null ? "" : "/" + own.value());
    RequiresRole required = method.getAnnotation(RequiresRole.class);
    return Stream.of(method.getAnnotations())
        .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
        .filter(verb -> verb != null && path.matches("/+admin/+api.*"))
        .map(
            verb ->
                "%s %s %s"
                    .formatted(
                        verb.value(),
                        path.replaceFirst("/+admin/+api", ""),
                        required == null ? Role.ADMIN_TOKEN : required.value()));
  }
}
