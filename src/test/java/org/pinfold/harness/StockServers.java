package org.pinfold.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.WildFly;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/** Runs an application at a peer's URL, on a server that is configured as it comes. */
public final class StockServers {
  private StockServers() {}

  public static void wildFly(Peer peer, Path war) throws IOException, InterruptedException {
    Path distribution = new WildFly(Installation.CHECKOUT, peer.home()).distribution();
    Path base = peer.directory().resolve("wildfly");
    FileUtils.copyDirectory(
        distribution.resolve("standalone/configuration").toFile(),
        base.resolve("configuration").toFile());
    Files.copy(war, Files.createDirectories(base.resolve("deployments")).resolve("ROOT.war"));
    peer.start(
        new ProcessBuilder(
            StandaloneCommandBuilder.of(distribution)
                .setBaseDirectory(base)
                .setBindAddressHint(Ports.LOOPBACK)
                .setBindAddressHint("management", Ports.LOOPBACK)
                .addJavaOptions(Installation.QUICK_JVM.split(" "))
                .addJavaOptions(
                    "-Djboss.http.port=" + peer.port(),
                    "-Djboss.https.port=" + Ports.free(),
                    "-Djboss.management.http.port=" + Ports.free())
                .build()),
        "services are lazy, passive or on-demand");
    assertThat(peer.log()).contains("Deployed \"ROOT.war\"").doesNotContain("with errors");
  }

  public static void payara(Peer peer, Path war) throws IOException, InterruptedException {
    peer.start(
        new ProcessBuilder(
            payaraCommand(peer.directory().resolve("payara"), war, URI.create(peer.url()))),
        " ready in ");
    assertThat(peer.log()).contains("was successfully deployed");
  }

  static List<String> payaraCommand(Path directory, Path war, URI url) throws IOException {
    Path preboot = directory.resolveSibling("preboot.txt");
    String network = "set configs.config.server-config.network-config.";
    Files.write(
        preboot,
        List.of(
            network + "network-listeners.network-listener.http-listener.address=" + Ports.LOOPBACK,
            network + "protocols.protocol.http-listener.http.header-buffer-length-bytes=262144"));
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(Installation.QUICK_JVM.split(" ")));
    words.add("-Dorg.glassfish.grizzly.http.STRICT_HEADER_VALUE_VALIDATION_RFC_9110=false");
    words.addAll(
        List.of(
            "-jar", Installation.CHECKOUT.root().resolve("target/payara-micro.jar").toString()));
    words.addAll(List.of("--nohazelcast", "--disablephonehome"));
    words.addAll(List.of("--rootdir", directory.toString()));
    words.addAll(List.of("--prebootcommandfile", preboot.toString()));
    words.addAll(List.of("--port", Integer.toString(url.getPort())));
    words.addAll(List.of("--deploy", war.toString()));
    words.addAll(List.of("--contextroot", url.getPath().isEmpty() ? "/" : url.getPath()));
    return words;
  }
}
