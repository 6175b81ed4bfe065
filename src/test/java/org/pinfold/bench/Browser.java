package org.pinfold.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Two kept-alive connections to a loopback port, with a cookie jar. The driver shares its cores
 * with what it measures, so this speaks just enough HTTP/1.1, on the caller's own thread.
 */
final class Browser implements AutoCloseable {
  static final String JSON = "Content-Type: application/json\r\n";
  static final String FORM = "Content-Type: application/x-www-form-urlencoded\r\n";

  /** The body has one character for each byte. */
  record Answer(String request, int status, String location, String body) {
    Answer expect(int wanted) throws IOException {
      if (status != wanted) {
        throw new IOException("%s answered %d: %.300s".formatted(request, status, body));
      }
      return this;
    }

    /** The text between the first {@code start} and the next quotation mark. */
    String after(String start) throws IOException {
      int at = body.indexOf(start);
      if (at < 0) {
        throw new IOException("%s answered without %s".formatted(request, start));
      }
      return body.substring(at + start.length(), body.indexOf('"', at + start.length()));
    }

    String field(String name) throws IOException {
      return after('"' + name + "\":\"");
    }
  }

  private record Line(Socket socket, InputStream in) {}

  private final String host;
  private final Deque<Line> lines = new ArrayDeque<>();
  private final Map<String, String> cookies = new HashMap<>();
  private InputStream in;

  Browser(URI server) throws IOException {
    host = server.getRawAuthority();
    for (int i = 0; i < 2; i++) {
      Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort());
      socket.setTcpNoDelay(true);
      socket.setSoTimeout(60_000);
      lines.add(new Line(socket, new BufferedInputStream(socket.getInputStream())));
    }
  }

  void forgetCookies() {
    cookies.clear();
  }

  /** The header line with the jar's cookies. */
  String cookies() {
    return cookies.values().stream().collect(joining("; ", "Cookie: ", "\r\n"));
  }

  Answer get(String url, String headers) throws IOException {
    return send("GET", url, headers, "");
  }

  Answer post(String url, String headers, String body) throws IOException {
    return send("POST", url, headers + "Content-Length: " + body.length() + "\r\n", body);
  }

  private Answer send(String method, String url, String headers, String body) throws IOException {
    String request =
        method
            + " "
            + (url.startsWith("/") ? url : url.substring(url.indexOf('/', "http://".length())));
    String text = request + " HTTP/1.1\r\nHost: " + host + "\r\n" + headers + "\r\n" + body;
    // In turn, since no network brings a request within microseconds of the last answer. When
    // loopback does, Undertow's I/O thread spins until the worker has let go of the connection.
    Line next = lines.removeFirst();
    lines.addLast(next);
    in = next.in();
    next.socket().getOutputStream().write(text.getBytes(ISO_8859_1));

    int status = Integer.parseInt(line().substring(9, 12));
    Map<String, String> fields = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      int colon = line.indexOf(':');
      String name = line.substring(0, colon).toLowerCase(Locale.ROOT);
      String value = line.substring(colon + 1).strip();
      fields.put(name, value);
      if (name.equals("set-cookie")) {
        cookies.put(value.substring(0, value.indexOf('=')), value.split(";", 2)[0]);
      }
    }
    byte[] content =
        fields.containsKey("transfer-encoding")
            ? chunks()
            : in.readNBytes(Integer.parseInt(fields.getOrDefault("content-length", "0")));
    return new Answer(request, status, fields.get("location"), new String(content, ISO_8859_1));
  }

  private byte[] chunks() throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    int size;
    do {
      size = Integer.parseInt(line(), 16);
      content.write(in.readNBytes(size));
      line();
    } while (size > 0);
    return content.toByteArray();
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new EOFException("The server closed the connection.");
      }
      line.append((char) c);
    }
    return line.substring(0, line.length() - 1);
  }

  @Override
  public void close() throws IOException {
    for (Line line : lines) {
      line.socket().close();
    }
  }
}
