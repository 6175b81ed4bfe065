package org.pinfold.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.awaitility.Awaitility;
import org.jboss.arquillian.test.spi.TestRunnerAdaptor;
import org.jboss.arquillian.test.spi.TestRunnerAdaptorBuilder;
import org.pinfold.launcher.Secret;
import org.pinfold.launcher.WildFly;
import org.pinfold.platform.config.Environment;

/**
 * The WildFly that all tests share, run by Arquillian. It inherits this JVM's environment, which
 * pom.xml fills, and deploys the WAR as it boots, just as under {@code ./pinfold up}.
 */
final class SharedWildFly extends Installation {
  final TestDatabase testDatabase;
  private TestRunnerAdaptor arquillian;

  private SharedWildFly(Environment environment) {
    super(
        "shared",
        URI.create(environment.required("PINFOLD_BASE_URL")),
        URI.create(environment.required("PINFOLD_SMTP_URL")).getPort());
    URI database = URI.create(environment.required("PINFOLD_DB_URL").replace("jdbc:", ""));
    this.testDatabase = new TestDatabase(postgres, database.getPort());
  }

  static SharedWildFly start() {
    if (System.getProperty("it.management.port") == null) {
      throw new IllegalStateException("Run integration tests with ./pinfold test --only NameIT.");
    }
    return started(new SharedWildFly(Environment.ofProcess()));
  }

  @Override
  void boot() throws Exception {
    for (Secret secret : Secret.values()) {
      home.read(secret);
    }
    testDatabase.start();

    WildFly wildFly = new WildFly(CHECKOUT, home);
    Path base = wildFly.prepare("");
    addManagementInterface(base.resolve("configuration").resolve(WildFly.CONFIGURATION));
    System.setProperty("it.wildfly.home", wildFly.distribution().toString());
    System.setProperty(
        "it.wildfly.options",
        "%s -Djboss.http.port=%d \"-Djboss.server.base.dir=%s\" \"-Djboss.server.log.dir=%s\" -Dpinfold.console.level=OFF"
            .formatted(QUICK_JVM, baseUrl().getPort(), base, home.logs()));
    arquillian = TestRunnerAdaptorBuilder.build();
    arquillian.beforeSuite();
    Awaitility.await().pollInSameThread().until(wildFly::isDeployed);
  }

  @Override
  void halt() throws Exception {
    try (testDatabase) {
      if (arquillian != null) {
        arquillian.afterSuite();
        arquillian.shutdown();
      }
    }
  }

  /** Arquillian needs one. It admits only someone who can read a file in the server's home. */
  private static void addManagementInterface(Path configuration) throws IOException {
    String management =
        """
        <management>
          <management-interfaces>
            <http-interface console-enabled="false" http-authentication-factory="nobody">
              <http-upgrade enabled="true" sasl-authentication-factory="owner"/>
              <socket-binding http="management"/>
            </http-interface>
          </management-interfaces>
        </management>
        """;
    String elytron =
        """
        <subsystem xmlns="urn:wildfly:elytron:community:18.0" final-providers="elytron">
          <providers><provider-loader name="elytron" module="org.wildfly.security.elytron"/></providers>
          <security-domains>
            <security-domain name="local" default-realm="local" permission-mapper="login">
              <realm name="local"/>
            </security-domain>
          </security-domains>
          <security-realms><identity-realm name="local" identity="$local"/></security-realms>
          <mappers>
            <constant-permission-mapper name="login">
              <permission class-name="org.wildfly.security.auth.permission.LoginPermission"/>
            </constant-permission-mapper>
          </mappers>
          <http>
            <http-authentication-factory name="nobody" security-domain="local" http-server-mechanism-factory="all">
              <mechanism-configuration><mechanism mechanism-name="BASIC"/></mechanism-configuration>
            </http-authentication-factory>
            <provider-http-server-mechanism-factory name="all"/>
          </http>
          <sasl>
            <sasl-authentication-factory name="owner" sasl-server-factory="by-file" security-domain="local">
              <mechanism-configuration><mechanism mechanism-name="JBOSS-LOCAL-USER"/></mechanism-configuration>
            </sasl-authentication-factory>
            <configurable-sasl-server-factory name="by-file" sasl-server-factory="all">
              <properties>
                <property name="wildfly.sasl.local-user.default-user" value="$local"/>
                <property name="wildfly.sasl.local-user.challenge-path" value="${jboss.server.temp.dir}/auth"/>
              </properties>
            </configurable-sasl-server-factory>
            <provider-sasl-server-factory name="all"/>
          </sasl>
        </subsystem>
        """;
    String port =
        "<socket-binding name=\"management\" port=\"%s\"/>"
            .formatted(System.getProperty("it.management.port"));
    Files.writeString(
        configuration,
        Files.readString(configuration)
            .replace(
                "</extensions>",
                "<extension module=\"org.wildfly.extension.elytron\"/></extensions>")
            .replace("<management/>", management)
            .replace("</profile>", elytron + "</profile>")
            .replace("</socket-binding-group>", port + "</socket-binding-group>"));
  }
}
