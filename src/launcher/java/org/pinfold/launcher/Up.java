package org.pinfold.launcher;

import java.io.Console;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.pinfold.platform.config.StartupFailure;

/** Starts one Pinfold with its database, and says where to go. */
record Up(Checkout checkout, UpSettings settings, Children children, LocalAuthorities authorities) {
  private static final String MASTER_KEY = Secret.MASTER_KEY.setting();
  private static final String ADMIN_TOKEN = Secret.ADMIN_TOKEN.setting();

  void start(boolean distributed) throws IOException, InterruptedException {
    Home home = Home.at(settings.home());
    home.lock();
    WildFly wildFly = new WildFly(checkout, home);
    Postgres postgres = new Postgres(checkout, home);
    wildFly.stopOrphan();
    postgres.stopOrphan();
    authorities.stopOrphans();
    Ports.requireFree(settings.port());

    Map<String, String> variables = new HashMap<>();
    variables.put("PINFOLD_BASE_URL", settings.baseUrl().toString());
    variables.put("PINFOLD_DEMO", Boolean.toString(settings.demo()));
    if (!isGiven(MASTER_KEY)) {
      if (postgres.hasData() && !home.has(Secret.MASTER_KEY)) {
        throw new StartupFailure(
            "%s is not set and %s is missing, but the database needs the key that it was made with."
                .formatted(MASTER_KEY, home.fileOf(Secret.MASTER_KEY)));
      }
      variables.putAll(home.setting(Secret.MASTER_KEY));
    }
    if (!isGiven(ADMIN_TOKEN)) {
      variables.putAll(home.setting(Secret.ADMIN_TOKEN));
    }

    if (isGiven("PINFOLD_DB_URL")) {
      System.out.println("Using the database at PINFOLD_DB_URL.");
    } else {
      System.out.println("Starting PostgreSQL...");
      variables.putAll(postgres.start(Ports.free(), children));
    }
    if (distributed) {
      System.out.println("Starting two authorities...");
      authorities.launch();
    } else if (authorities.exist()) {
      System.out.println(
          "This home has authorities, which only --distributed starts. Enrolment may need them.");
    }
    System.out.println("Starting WildFly...");
    wildFly.launch(settings, variables, children).await(wildFly::isDeployed);
    if (distributed) {
      authorities.registerWith(server(home));
    }
    printUrls(home, variables);
  }

  private Node server(Home home) throws IOException {
    Optional<String> given = settings.environment().optionalSecret(ADMIN_TOKEN);
    return new Node(
        URI.create("http://" + Ports.LOOPBACK + ":" + settings.port() + settings.contextPath()),
        given.isPresent() ? given.get() : home.read(Secret.ADMIN_TOKEN));
  }

  /** JDK 22 to 24 have a console even when output is redirected, and only they can say which. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAtTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (NoSuchMethodException beforeJdk22) {
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private boolean isGiven(String secret) {
    return settings.environment().optionalSecret(secret).isPresent();
  }

  private void printUrls(Home home, Map<String, String> variables)
      throws IOException, InterruptedException {
    // The link is a secret, so it is made only for a person at a terminal, never for a log.
    Optional<String> firstLink =
        isAtTerminal() ? FirstAdministrator.link(server(home)) : Optional.empty();
    String token =
        Optional.ofNullable(variables.get(ADMIN_TOKEN + "_FILE"))
            .or(() -> settings.environment().optional(ADMIN_TOKEN + "_FILE"))
            .orElse(ADMIN_TOKEN);
    authorities.printUrls();
    System.out.printf("%nPinfold is ready. Ctrl-C stops it.%n%n");
    if (settings.demo()) {
      System.out.printf("  Try it       %s/demo%n", settings.baseUrl());
    }
    System.out.printf("  Console      %s/admin%n", settings.baseUrl());
    firstLink.ifPresent(link -> System.out.printf("  First visit  %s%n", link));
    System.out.printf("  Admin API    %s/admin/api%n", settings.baseUrl());
    System.out.printf("  Admin token  in %s%n", token);
    System.out.printf("  Log          %s%n", home.serverLog());
  }
}
