package org.pinfold;

import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ejb.Stateless;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pinfold.platform.JoinsTransaction;

class ArchitectureTest {
  /** Each may use only those before it. News travels the other way as CDI events. */
  private static final List<String> SERVER =
      List.of(
          "mpin",
          "platform",
          "project",
          "identity",
          "authority",
          "directory",
          "activation",
          "handoff",
          "authentication",
          "wire",
          "oidc",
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
      case "client" -> List.of("client", "mpin");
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
  void beansThatJoinATransactionAreCalledInOne() {
    methods()
        .that()
        .areDeclaredInClassesThat()
        .areAnnotatedWith(JoinsTransaction.class)
        .and()
        .areNotAnnotatedWith(Transactional.class)
        .and()
        .doNotHaveModifier(JavaModifier.STATIC)
        .should()
        .onlyBeCalled()
        .byClassesThat(annotatedWith(Stateless.class).or(annotatedWith(JoinsTransaction.class)))
        .check(SOURCE);
  }

  @Test
  void classesAreNamedForTheirJob() {
    noClasses().should().haveNameMatching(".*(Util|Utility|Helper|Manager)s?").check(SOURCE);
  }
}
