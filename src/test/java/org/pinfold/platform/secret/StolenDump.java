package org.pinfold.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.pinfold.fixture.Sql;
import org.pinfold.harness.Server;

/** What someone can open who holds a master key and the wrapped data keys of one moment. */
public final class StolenDump {
  private final Map<Integer, byte[]> secrets = new HashMap<>();

  public StolenDump(Server server, String masterKey) {
    SealingKey master = new SealingKey(masterKey.getBytes(UTF_8));
    for (String row :
        Sql.column(server, "select version || ' ' || encode(wrapped, 'hex') from data_key")) {
      String[] parts = row.split(" ", 2);
      master
          .open(HexFormat.of().parseHex(parts[1]), "data_key/" + parts[0])
          .ifPresent(secret -> secrets.put(Integer.valueOf(parts[0]), secret));
    }
  }

  public boolean opens(String sealedInHex) {
    return !secrets.isEmpty()
        && new Keyring(secrets).reseal(HexFormat.of().parseHex(sealedInHex)).isPresent();
  }
}
