package org.pinfold.launcher;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.pinfold.platform.config.StartupFailure;

/** TCP ports on the loopback address, the only one that the launcher listens on. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  // Below the system's own range, which could give a port away before its server has opened it.
  private static final int FIRST = 30001;
  private static final int LAST = 32767;
  private static final int TRIES = 100;

  private static final Set<Integer> PROMISED = ConcurrentHashMap.newKeySet();

  private Ports() {}

  /** A port that nothing listens on, and that this process has not handed out before. */
  public static int free() {
    return ThreadLocalRandom.current()
        .ints(TRIES, FIRST, LAST + 1)
        .filter(port -> PROMISED.add(port) && isFree(port))
        .findFirst()
        .orElseThrow(
            () -> new StartupFailure("no port from %d to %d is free.".formatted(FIRST, LAST)));
  }

  static void requireFree(int port) {
    PROMISED.add(port);
    if (!isFree(port)) {
      throw new StartupFailure(
          "port %d is %s; set PINFOLD_PORT to another."
              .formatted(port, port < 1024 ? "in use or reserved for root" : "in use"));
    }
  }

  @SuppressWarnings("AddressSelection") // A literal address, not a name.
  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(LOOPBACK, port));
      return true;
    } catch (IOException taken) {
      return false;
    }
  }
}
