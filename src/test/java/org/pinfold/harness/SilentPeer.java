package org.pinfold.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pinfold.launcher.Ports;

/** A server on loopback that takes every connection and never answers. */
public final class SilentPeer implements AutoCloseable {
  private final ServerSocket listener;
  private final List<Socket> callers = new CopyOnWriteArrayList<>();
  private final Thread doorman = new Thread(this::accept, "silent peer");

  public SilentPeer() {
    this(0);
  }

  SilentPeer(int port) {
    listener =
        Installation.unchecked(() -> new ServerSocket(port, 50, InetAddress.getLoopbackAddress()));
    doorman.start();
  }

  public String url() {
    return "http://%s:%d/".formatted(Ports.LOOPBACK, listener.getLocalPort());
  }

  public int callers() {
    return callers.size();
  }

  @Override
  public void close() {
    try {
      listener.close();
      doorman.join();
      for (Socket caller : callers) {
        caller.close();
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private void accept() {
    try {
      while (!listener.isClosed()) {
        callers.add(listener.accept());
      }
    } catch (IOException e) {
      if (!listener.isClosed()) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
