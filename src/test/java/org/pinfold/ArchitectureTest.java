package org.pinfold;

import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static jakarta.ejb.TransactionAttributeType.NOT_SUPPORTED;
import static jakarta.ejb.TransactionAttributeType.REQUIRED;
import static jakarta.ejb.TransactionAttributeType.REQUIRES_NEW;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinfold.directory.credential.MpinCredential;
import org.pinfold.directory.credential.MpinId;
import org.pinfold.platform.http.request.Cookies;
import org.pinfold.platform.persistence.DynamicQuery;
import org.pinfold.platform.persistence.JoinsTransaction;
import org.pinfold.platform.persistence.NativeSql;
import org.pinfold.signin.web.SignInCookies;

class ArchitectureTest {
  /** Each may use only those before it. Lower layers notify higher ones through CDI events. */
  private static final List<String> SERVER =
      List.of(
          "mpin",
          "transport",
          "platform",
          "project",
          "keys",
          "application",
          "identity",
          "authority",
          "directory",
          "provisioning",
          "activation",
          "handoff",
          "signin",
          "authentication",
          "oidc",
          "wire",
          "audit",
          "account",
          "admin",
          "demo");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.pinfold");

  static List<String> features() {
    return Stream.concat(SERVER.stream(), Stream.of("client", "launcher")).toList();
  }

  private static List<String> usableBy(String feature) {
    return switch (feature) {
      case "client" -> List.of("client", "mpin", "transport");
      case "launcher" -> List.of("launcher", "platform");
      case "demo" -> Stream.concat(SERVER.stream(), Stream.of("client")).toList();
      default -> SERVER.subList(0, SERVER.indexOf(feature) + 1);
    };
  }

  private static String[] packagesOf(List<String> features) {
    return features.stream().map(feature -> "org.pinfold." + feature + "..").toArray(String[]::new);
  }

  @ParameterizedTest
  @MethodSource("features")
  void featureUsesOnlyThoseBeforeIt(String feature) {
    List<String> forbidden = new ArrayList<>(features());
    forbidden.removeAll(usableBy(feature));

    noClasses()
        .that()
        .resideInAnyPackage(packagesOf(List.of(feature)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packagesOf(forbidden))
        .allowEmptyShould(true)
        .check(SOURCE);
  }

  @Test
  void everyClassBelongsToAListedFeature() {
    classes().should().resideInAnyPackage(packagesOf(features())).check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.pinfold.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void mathematicsUsesNeitherJakartaNorInputAndOutput() {
    noClasses()
        .that()
        .resideInAPackage("org.pinfold.mpin..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "jakarta..",
            "java.io..",
            "java.net..",
            "java.nio.file..",
            "java.nio.channels..",
            "java.sql..")
        .check(SOURCE);
  }

  @Test
  void signInKnowsNoProtocolAndNoKindOfCredential() {
    noClasses()
        .that()
        .resideInAnyPackage("org.pinfold.signin..", "org.pinfold.application..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.pinfold.oidc..",
            "org.pinfold.wire..",
            "org.pinfold.authentication..",
            "org.pinfold.mpin..",
            "com.nimbusds..",
            "net.minidev..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(MpinCredential.class, MpinId.class)
        .check(SOURCE);
  }

  @Test
  void transactionsBeginInStatelessEjbsAlone() {
    noClasses().should().dependOnClassesThat().belongToAnyOf(Transactional.class).check(SOURCE);
    classes()
        .that()
        .containAnyFieldsThat(annotatedWith(PersistenceContext.class))
        .should()
        .beAnnotatedWith(Stateless.class)
        .orShould()
        .beAnnotatedWith(JoinsTransaction.class)
        .check(SOURCE);
  }

  @Test
  void nothingInATransactionHandlesCookies() {
    noClasses()
        .that()
        .areAnnotatedWith(Stateless.class)
        .or()
        .areAnnotatedWith(JoinsTransaction.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Cookies.class, SignInCookies.class)
        .check(SOURCE);
  }

  @Test
  void nativeSqlSaysWhyItIsNeeded() {
    assertThat(unexplainedNativeSql(SOURCE)).isEmpty();
    assertThat(unexplainedNativeSql(new ClassFileImporter().importClasses(NoEjb.class)))
        .singleElement()
        .asString()
        .contains("query");
  }

  private static List<String> unexplainedNativeSql(JavaClasses classes) {
    return classes.stream()
        .flatMap(type -> type.getMethodCallsFromSelf().stream())
        .filter(
            call ->
                call.getName().equals("createNativeQuery")
                    || (call.getName().equals("list")
                        && call.getTargetOwner().isEquivalentTo(DynamicQuery.class)))
        .map(JavaAccess::getOrigin)
        .filter(
            method ->
                !method.isAnnotatedWith(NativeSql.class)
                    && !method.getOwner().isAnnotatedWith(NativeSql.class))
        .map(JavaCodeUnit::getFullName)
        .toList();
  }

  @Test
  void persistenceUnitListsEveryEntity() throws IOException {
    assertThat(Files.readString(Path.of("src/main/resources/META-INF/persistence.xml")))
        .contains(
            SOURCE.stream()
                .filter(
                    type ->
                        type.isAnnotatedWith(Entity.class)
                            || type.isAnnotatedWith(Embeddable.class))
                .map(type -> "<class>" + type.getName() + "</class>")
                .toArray(String[]::new));
  }

  @Test
  void beansThatJoinATransactionAreCalledInOne() {
    assertThat(joiningOutsideATransaction(SOURCE)).isEmpty();
  }

  @Test
  void everyWayToCallThemOutsideOneIsFound() {
    JavaClasses careless =
        new ClassFileImporter().importClasses(Joining.class, NoEjb.class, Suspending.class);

    assertThat(joiningOutsideATransaction(careless))
        .extracting(access -> access.getOrigin().getName())
        .containsExactlyInAnyOrder("call", "reference", "lambda", "direct", "step");
  }

  /** Calls and method references alike. */
  private static List<JavaAccess<?>> joiningOutsideATransaction(JavaClasses classes) {
    return classes.stream()
        .filter(bean -> bean.isAnnotatedWith(JoinsTransaction.class))
        .flatMap(bean -> bean.getMethods().stream())
        .filter(method -> !method.getModifiers().contains(JavaModifier.STATIC))
        .<JavaAccess<?>>flatMap(method -> method.getAccessesToSelf().stream())
        .filter(access -> !hasTransaction(access.getOrigin(), new HashSet<>()))
        .toList();
  }

  /** A method that the container does not call has whatever its callers have. */
  private static boolean hasTransaction(JavaCodeUnit method, Set<JavaCodeUnit> seen) {
    JavaClass bean = method.getOwner();
    if (bean.isAnnotatedWith(JoinsTransaction.class) || !seen.add(method)) {
      return true;
    }
    return bean.isAnnotatedWith(Stateless.class)
        && method
            .tryGetAnnotationOfType(TransactionAttribute.class)
            .or(() -> bean.tryGetAnnotationOfType(TransactionAttribute.class))
            .map(attribute -> Set.of(REQUIRED, REQUIRES_NEW, MANDATORY).contains(attribute.value()))
            .orElse(true)
        && (method.getModifiers().contains(JavaModifier.PUBLIC)
            || method.getAccessesToSelf().stream()
                .allMatch(access -> hasTransaction(access.getOrigin(), seen)));
  }

  @Test
  void classesAreNamedForTheirJob() {
    noClasses().should().haveNameMatching(".*(Util|Utility|Helper|Manager)s?").check(SOURCE);
  }

  @JoinsTransaction
  static class Joining {
    void join() {}
  }

  static class NoEjb {
    void call(Joining bean) {
      bean.join();
    }

    void query(EntityManager em) {
      em.createNativeQuery("select 1").getResultList();
    }

    Runnable reference(Joining bean) {
      return bean::join;
    }

    Runnable lambda(Joining bean) {
      return () -> bean.join();
    }
  }

  @Stateless
  static class Suspending {
    public void required(Joining bean) {
      bean.join();
    }

    @TransactionAttribute(SUPPORTS)
    public void direct(Joining bean) {
      bean.join();
    }

    @TransactionAttribute(NOT_SUPPORTED)
    public void indirect(Joining bean) {
      step(bean);
    }

    private void step(Joining bean) {
      bean.join();
    }
  }
}
