package org.pinfold.platform.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Puts TLS or STARTTLS, with a certificate for localhost, in front of a plain SMTP server. */
final class TlsFront implements AutoCloseable {
  private static final String PASSWORD = "test-only";

  private final int plainPort;
  private final SSLContext context = SSLContext.getInstance("TLS");
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<ServerSocket> listeners = new ArrayList<>();

  TlsFront(Path folder, int plainPort)
      throws IOException, InterruptedException, GeneralSecurityException {
    this.plainPort = plainPort;
    Path file = folder.resolve("keys.p12");
    new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-ext",
            "san=dns:localhost",
            "-keystore",
            file.toString(),
            "-storepass",
            PASSWORD)
        .start()
        .waitFor();
    KeyStore store = KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
  }

  /** Trusts this front's certificate and no other. */
  SSLContext context() {
    return context;
  }

  /** Serves one connection, on the port that it returns. */
  int listen(boolean startTls) throws IOException {
    ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    listeners.add(listener);
    var unused = threads.submit(() -> relay(listener.accept(), startTls));
    return listener.getLocalPort();
  }

  private long relay(Socket client, boolean startTls) throws IOException {
    try (client;
        Socket server = new Socket(InetAddress.getLoopbackAddress(), plainPort)) {
      if (startTls) {
        client.getOutputStream().write((line(server) + "\n").getBytes(US_ASCII));
        expect(client, "EHLO", "250-localhost\r\n250 STARTTLS\r\n");
        expect(client, "STARTTLS", "220 Go ahead\r\n");
      }
      Socket secure = context.getSocketFactory().createSocket(client, null, true);
      var unused =
          threads.submit(() -> server.getInputStream().transferTo(secure.getOutputStream()));
      return secure.getInputStream().transferTo(server.getOutputStream());
    }
  }

  private static void expect(Socket client, String command, String answer) throws IOException {
    assertThat(line(client)).startsWith(command);
    client.getOutputStream().write(answer.getBytes(US_ASCII));
  }

  /** Unbuffered, so that nothing after the line is taken from the socket. */
  private static String line(Socket socket) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = socket.getInputStream().read();
        c >= 0 && c != '\n';
        c = socket.getInputStream().read()) {
      line.append((char) c);
    }
    return line.toString();
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    for (ServerSocket listener : listeners) {
      listener.close();
    }
  }
}
