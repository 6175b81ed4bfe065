package org.pinfold.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** An SMTP server for one connection. It offers no extension, and relays for nobody. */
final class RefusingServer implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final FutureTask<List<String>> dialogue = new FutureTask<>(this::serve);

  RefusingServer() throws IOException {
    new Thread(dialogue).start();
  }

  String url() {
    return "smtp://127.0.0.1:" + listener.getLocalPort();
  }

  /** All that the client said, once it has left. */
  List<String> commands() throws Exception {
    return dialogue.get(30, TimeUnit.SECONDS);
  }

  private List<String> serve() throws IOException {
    List<String> commands = new ArrayList<>();
    try (Socket client = listener.accept()) {
      BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      PrintStream out = new PrintStream(client.getOutputStream(), true, UTF_8);
      out.print("220 localhost\r\n");
      for (String command = in.readLine(); command != null; command = in.readLine()) {
        commands.add(command);
        out.print(
            command.startsWith("RCPT TO:")
                ? command.replace("RCPT TO:", "554 5.7.1 ") + ": Relay access denied\r\n"
                : "250 localhost\r\n");
      }
    }
    return commands;
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
