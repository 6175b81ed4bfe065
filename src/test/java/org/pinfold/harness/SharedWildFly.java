package org.pinfold.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.pinfold.launcher.Children;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Program;
import org.pinfold.launcher.Secret;
import org.pinfold.launcher.WildFly;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/**
 * The WildFly that tests share: the launcher's configuration, with a management interface for
 * Arquillian.
 */
final class SharedWildFly extends Installation implements SharedServer {
  private final TestDatabase testDatabase = new TestDatabase(postgres, Ports.free());
  private final Children children = new Children();
  private final int managementPort = Ports.free();

  private SharedWildFly(String name) {
    super(name, URI.create("http://localhost:" + Ports.free()), Ports.free());
  }

  static SharedWildFly start(String name) {
    return started(new SharedWildFly(name));
  }

  @Override
  public int managementPort() {
    return managementPort;
  }

  @Override
  public void withoutDatabase(Runnable steps) {
    testDatabase.stopDuring(steps);
  }

  @Override
  void boot() throws Exception {
    WildFly wildFly = new WildFly(CHECKOUT, home);
    Path base = wildFly.prepare("");
    addManagementInterface(base.resolve("configuration").resolve(WildFly.CONFIGURATION));
    ProcessBuilder command =
        new ProcessBuilder(
            StandaloneCommandBuilder.of(wildFly.distribution())
                .setBaseDirectory(base)
                .setLogDirectory(home.logs())
                .setServerReadOnlyConfiguration(WildFly.CONFIGURATION)
                // Room for the second deployment of ContainerIT.
                .addJavaOptions(QUICK_JVM.replace("512m", "1g").split(" "))
                .addJavaOption("-XX:MaxMetaspaceSize=1g")
                .addJavaOptions(
                    "-Djboss.http.port=" + baseUrl().getPort(), "-Dpinfold.console.level=OFF")
                .build());
    Map<String, String> variables = command.environment();
    variables.keySet().removeIf(name -> name.startsWith("PINFOLD_"));
    variables.putAll(home.setting(Secret.MASTER_KEY));
    variables.putAll(home.setting(Secret.ADMIN_TOKEN));
    variables.putAll(testDatabase.start());
    variables.put("PINFOLD_BASE_URL", baseUrl().toString());
    variables.put("PINFOLD_SMTP_URL", smtpUrl());
    variables.put("PINFOLD_METRICS_TOKEN", Cluster.METRICS_TOKEN);
    variables.put("PINFOLD_DEMO", "true");
    variables.put("PINFOLD_PUSH_SERVICES", "http://127.0.0.1:*");
    Program program =
        new Program("WildFly", home, base, "TERM", home.logs().resolve("console.log"));
    children.start(program, command).await(wildFly::isDeployed);
  }

  @Override
  void halt() {
    children.close();
    testDatabase.close();
  }

  /** Arquillian needs one. It admits only someone who can read a file in the server's home. */
  private void addManagementInterface(Path configuration) throws IOException {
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
    String port = "<socket-binding name=\"management\" port=\"%s\"/>".formatted(managementPort);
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
