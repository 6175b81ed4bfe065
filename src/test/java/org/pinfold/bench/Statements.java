package org.pinfold.bench;

import java.util.List;
import org.pinfold.fixture.Sql;
import org.pinfold.harness.Server;

/** What pg_stat_statements has counted since {@link #reset}. */
record Statements(Server server) {
  /** For the superuser, before the first start. */
  static final String SET_UP =
      """
      ALTER SYSTEM SET shared_preload_libraries = 'pg_stat_statements'
      CREATE SCHEMA measured AUTHORIZATION pinfold
      CREATE EXTENSION pg_stat_statements SCHEMA measured
      GRANT EXECUTE ON FUNCTION measured.pg_stat_statements_reset TO pinfold
      GRANT pg_checkpoint TO pinfold
      """;

  private static final String WORK =
      " from measured.pg_stat_statements where query !~ '^(BEGIN|COMMIT|ROLLBACK)'";

  void reset() {
    Sql.column(server, "select measured.pg_stat_statements_reset()");
  }

  long count() {
    return Long.parseLong(Sql.column(server, "select sum(calls)" + WORK).get(0));
  }

  /** Calls and milliseconds for each sign-in, dearest first. */
  List<String> dearest(int signIns) {
    return Sql.column(
        server,
        """
        select format('%5s x %s ms  %s', round(calls::numeric / ?, 2), round(total_exec_time::numeric / ?, 3),
          left(regexp_replace(regexp_replace(query, '^select .{40,}? from', 'select ... from'), '\\s+', ' ', 'g'), 260))"""
            + WORK
            + " order by total_exec_time desc limit 30",
        signIns,
        signIns);
  }
}
