package org.pinfold.launcher;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * The two authorities of {@code up --distributed}. Each has a home of its own inside the server's,
 * with its own database, master key and admin token.
 */
final class LocalAuthorities {
  private record Starting(Home home, URI url, WildFly wildFly, Child child) {}

  private final Checkout checkout;
  private final UpSettings settings;
  private final Children children;
  private final List<Starting> started = new ArrayList<>();

  LocalAuthorities(Checkout checkout, UpSettings settings, Children children) {
    this.checkout = checkout;
    this.settings = settings;
    this.children = children;
  }

  /** Whether an earlier run made them. */
  boolean exist() {
    return directories().stream().anyMatch(Files::isDirectory);
  }

  void stopOrphans() throws IOException, InterruptedException {
    for (Path directory : directories()) {
      if (Files.isDirectory(directory)) {
        new WildFly(checkout, Home.at(directory)).stopOrphan();
        new Postgres(checkout, Home.at(directory)).stopOrphan();
      }
    }
  }

  /** Returns while they boot, so that the server can boot beside them. */
  void launch() throws IOException, InterruptedException {
    for (Path directory : directories()) {
      Home home = Home.at(directory);
      int port = Ports.free();
      URI url = URI.create("http://localhost:" + port);
      // The server's settings, its master key above all, are not for an authority to see.
      Map<String, String> variables = new HashMap<>();
      System.getenv().keySet().stream()
          .filter(name -> name.startsWith("PINFOLD_"))
          .forEach(name -> variables.put(name, ""));
      variables.put("PINFOLD_ROLE", "authority");
      variables.put("PINFOLD_BASE_URL", url.toString());
      variables.putAll(home.setting(Secret.MASTER_KEY));
      variables.putAll(home.setting(Secret.ADMIN_TOKEN));
      variables.putAll(new Postgres(checkout, home).start(Ports.free(), children));
      WildFly wildFly = new WildFly(checkout, home);
      UpSettings own =
          new UpSettings(settings.environment(), port, directory, url, settings.javaOptions());
      started.add(new Starting(home, url, wildFly, wildFly.launch(own, variables, children)));
    }
  }

  /** Waits for them, and does what the three administrators would do. */
  void registerWith(Node server) throws IOException, InterruptedException {
    String serverCid = server.cid();
    List<String> members = new ArrayList<>();
    boolean known = true;
    for (Starting starting : started) {
      starting.child().await(starting.wildFly()::isDeployed);
      Node authority = new Node(starting.url(), starting.home().read(Secret.ADMIN_TOKEN));
      String cid = authority.cid();
      authority.require(
          "PUT", "/admin/api/servers/" + serverCid, "{\"url\": \"%s\"}".formatted(server.url()));
      // Their ports are new at each start. A server that knows them keeps the sets that it has.
      HttpResponse<String> moved =
          server.send(
              "PATCH",
              "/admin/api/authorities/" + cid,
              "{\"url\": \"%s\"}".formatted(authority.url()));
      if (moved.statusCode() == 404) {
        known = false;
      } else {
        Node.succeeded(moved);
      }
      var unused =
          starting
              .child()
              .process()
              .onExit()
              .thenRunAsync(
                  () -> reportStop(starting),
                  CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
      members.add("{\"url\": \"%s\", \"cid\": \"%s\"}".formatted(authority.url(), cid));
    }
    if (!known) {
      server.require(
          "POST",
          "/admin/api/authority-sets",
          "{\"first\": %s, \"second\": %s}".formatted(members.get(0), members.get(1)));
    }
  }

  void printUrls() {
    for (int i = 0; i < started.size(); i++) {
      System.out.printf(
          "Authority %d is at %s, with its home in %s%n",
          i + 1, started.get(i).url(), directories().get(i));
    }
  }

  /** Called late, because Ctrl-C reaches an authority before this process hears of it. */
  private void reportStop(Starting authority) {
    if (!children.isClosed()) {
      System.err.printf(
          "The authority at %s has stopped; see the logs in %s. Sign-ins go on.%n",
          authority.url(), authority.home().logs());
    }
  }

  private List<Path> directories() {
    return List.of(settings.home().resolve("authority-1"), settings.home().resolve("authority-2"));
  }
}
