package org.pinfold.bench;

import java.io.IOException;
import java.net.URI;

/** People, numbered from 0, who can sign in to one server. */
interface UserPool {
  URI server();

  int size();

  void signIn(Browser browser, int person) throws IOException;
}
