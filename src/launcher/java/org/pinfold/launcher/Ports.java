package org.pinfold.launcher;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.pinfold.platform.StartupFailure;

/** TCP ports on the loopback address, the only one that the launcher listens on. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private Ports() {}

  public static int free() throws IOException {
    return bind(0);
  }

  static void requireFree(int port) {
    try {
      bind(port);
    } catch (IOException e) {
      throw new StartupFailure(
          "port %d is not free (%s); set PINFOLD_PORT to another.".formatted(port, e.getMessage()));
    }
  }

  private static int bind(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(LOOPBACK, port));
      return socket.getLocalPort();
    }
  }
}
