package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/**
 * The fetches of one client secret share from one network. There is one row for each network, so
 * that a ticket sent again and again cannot fill the disk.
 */
@Entity
@Table(name = "issued_client_secret")
@SuppressWarnings("UnusedVariable") // Some columns are read by queries alone.
public class IssuedShare {
  static final String RECORD =
      """
      insert into issued_client_secret as i
        (server_cid, set_name, project, identity, address, fetches, fetched_at, expires_at)
      values (:server, :set, :project, :identity, :address, 1, :now, :expires)
      on conflict (server_cid, set_name, project, identity, address)
      do update set fetches = i.fetches + 1, fetched_at = :now, expires_at = :expires""";

  @Id private long id;
  private String serverCid;
  private String setName;
  private String project;
  private String identity;
  private String address;
  private int fetches;
  private Instant fetchedAt;

  protected IssuedShare() {}

  IssuedShares.Entry entry() {
    return new IssuedShares.Entry(
        id, setName, project, identity, address, fetches, fetchedAt.getEpochSecond());
  }
}
