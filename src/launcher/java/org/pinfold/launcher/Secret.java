package org.pinfold.launcher;

import java.util.Locale;

/** The secrets that the launcher generates, each named after its setting. */
public enum Secret {
  MASTER_KEY,
  ADMIN_TOKEN,
  DB_PASSWORD;

  String setting() {
    return "PINFOLD_" + name();
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
