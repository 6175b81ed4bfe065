package org.pinfold.harness;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.pinfold.launcher.Child;
import org.pinfold.launcher.Children;
import org.pinfold.launcher.Home;
import org.pinfold.launcher.Ports;
import org.pinfold.launcher.Program;

/** Another program beside Pinfold, with a loopback port and an empty directory under target/it. */
public final class Peer implements AutoCloseable {
  private final String name;
  private final Home home;
  private final int port = Ports.free();
  private final Children children = new Children();

  public Peer(String name) {
    Path root = Installation.CHECKOUT.root().resolve("target/it/peer-" + name);
    FileUtils.deleteQuietly(root.toFile());
    this.name = name;
    this.home = Home.at(root);
  }

  public int port() {
    return port;
  }

  public String url() {
    return "http://" + Ports.LOOPBACK + ":" + port;
  }

  public Path directory() {
    return home.run();
  }

  Home home() {
    return home;
  }

  public Path write(String file, String text) throws IOException {
    Path path = directory().resolve(file);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  /** Runs a command that names {@link #directory}, and waits for these words in its output. */
  public void start(ProcessBuilder command, String ready) throws IOException, InterruptedException {
    command.environment().keySet().removeIf(variable -> variable.startsWith("PINFOLD_"));
    Child child =
        children.start(new Program(name, home, directory(), "TERM", home.serverLog()), command);
    child.await(() -> log().contains(ready));
  }

  public String log() throws IOException {
    return new String(Files.readAllBytes(home.serverLog()), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    children.close();
  }
}
