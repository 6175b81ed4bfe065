package org.pinfold.harness;

import com.icegreen.greenmail.util.GreenMail;
import java.net.URI;
import java.nio.file.Path;
import java.sql.Connection;

/** A running Pinfold, as a test sees it. */
public interface Server {
  /** The public URL, with no slash at its end. */
  URI baseUrl();

  String adminToken();

  /** A new connection to the server's database, for the caller to close. */
  Connection database();

  /** The mail server that this server sends to. */
  GreenMail mail();

  Path log();
}
