package org.pinfold.harness;

import com.icegreen.greenmail.util.GreenMail;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.pinfold.launcher.Home;

/**
 * A shared server that outlives a run of tests: {@code ./pinfold test --serve} keeps it running,
 * and {@code --attach} uses it. Its mail goes to whichever run is attached.
 */
public record AttachedServer(Home home, URI baseUrl, int managementPort, GreenMail mail)
    implements SharedServer {
  private static final String NAME = "served";
  private static final Path ROOT = Installation.CHECKOUT.root().resolve("target/it").resolve(NAME);
  private static final Path PORTS = ROOT.resolve("run/ports");

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (running().isPresent()) {
      System.err.println("A test server is running already.");
      System.exit(1);
    }
    SharedWildFly server = SharedWildFly.start(NAME);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    int smtpPort = server.mail().getSmtp().getPort();
    server.mail().stop();
    Files.writeString(
        PORTS, server.baseUrl().getPort() + " " + server.managementPort() + " " + smtpPort);
    System.out.printf(
        "The test server is at %s until Ctrl-C. Run ./pinfold test --only NameIT --attach.%n",
        server.baseUrl());
    Thread.currentThread().join();
  }

  static AttachedServer attach() {
    List<Integer> ports =
        running()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "No test server is running. Start ./pinfold test --serve."));
    return new AttachedServer(
        Home.at(ROOT),
        URI.create("http://localhost:" + ports.get(0)),
        ports.get(1),
        Installation.startMail(ports.get(2)));
  }

  @Override
  public void withoutDatabase(Runnable steps) {
    Assumptions.abort("The database belongs to the process that serves");
  }

  @Override
  public void close() {
    mail.stop();
  }

  /** Its ports for HTTP, management and SMTP, if it answers. */
  private static Optional<List<Integer>> running() {
    try {
      List<Integer> ports =
          Stream.of(Files.readString(PORTS).split(" ")).map(Integer::valueOf).toList();
      new Socket(InetAddress.getLoopbackAddress(), ports.get(0)).close();
      return Optional.of(ports);
    } catch (IOException away) {
      return Optional.empty();
    }
  }
}
