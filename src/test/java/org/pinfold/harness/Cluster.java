package org.pinfold.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Secret;

/** Two nodes on one database, behind a {@link Balancer}. See {@link OwnServer}. */
public final class Cluster extends Installation {
  public static final String METRICS_TOKEN = "only-the-tests-read-these-metrics";

  /**
   * Low, so that a test reaches them. They apply only to requests that name a forwarded address.
   */
  public static final int REQUESTS_PER_MINUTE = 2;

  public static final int WRONG_CREDENTIALS_PER_MINUTE = 1;

  public final Node first;
  public final Node second;
  public final ClusterDatabase storage;

  private final Map<String, String> settings = new HashMap<>();
  private Balancer balancer;

  private Cluster(String name, Function<Home, ClusterDatabase> storage) {
    super(name, URI.create("http://localhost:" + Ports.free()), Ports.free());
    this.first = new Node(home.root().resolve("first"));
    this.second = new Node(home.root().resolve("second"));
    this.storage = storage.apply(home);
  }

  public static Cluster direct() {
    return started(new Cluster("two nodes", EmbeddedDatabase::new));
  }

  public static Cluster throughPgBouncer() {
    return started(new Cluster("pgbouncer", PooledDatabase::new));
  }

  public List<Node> nodes() {
    return List.of(first, second);
  }

  /** The master key that the database was made with. */
  public String firstMasterKey() {
    return unchecked(() -> home.read(Secret.MASTER_KEY));
  }

  /** Starts a node that was killed. */
  public void start(Node node) {
    node.launch(settings);
    node.awaitReady();
  }

  /** Runs the steps while the mail server takes connections and never says a word. */
  public void withSilentMailServer(Consumer<SilentPeer> steps) {
    int port = mail().getSmtp().getPort();
    mail().stop();
    try (SilentPeer silent = new SilentPeer(port)) {
      steps.accept(silent);
    } finally {
      mail().start();
    }
  }

  @Override
  public Connection database() {
    return storage.connect();
  }

  @Override
  public Path log() {
    return home.root().resolve("first/logs/server.log");
  }

  @Override
  void boot() throws IOException {
    settings.putAll(storage.start());
    settings.putAll(home.setting(Secret.ADMIN_TOKEN));
    settings.put("PINFOLD_BASE_URL", baseUrl().toString());
    settings.put("PINFOLD_SMTP_URL", smtpUrl());
    settings.put("PINFOLD_METRICS_TOKEN", METRICS_TOKEN);
    settings.put("PINFOLD_LOG_REQUESTS", "true");
    settings.put("PINFOLD_TRUSTED_PROXIES", Ports.LOOPBACK);
    settings.put("PINFOLD_REQUESTS_PER_MINUTE", Integer.toString(REQUESTS_PER_MINUTE));
    settings.put(
        "PINFOLD_WRONG_CREDENTIALS_PER_MINUTE", Integer.toString(WRONG_CREDENTIALS_PER_MINUTE));
    for (Node node : nodes()) {
      node.holdMasterKeys(firstMasterKey());
      node.launch(settings);
    }
    nodes().forEach(Node::awaitReady);
    balancer = new Balancer(baseUrl().getPort(), nodes());
  }

  @Override
  void halt() {
    try (storage) {
      if (balancer != null) {
        balancer.close();
      }
      nodes().forEach(Node::stop);
    }
  }
}
