package org.pinfold.platform.database;

import java.sql.SQLException;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.pinfold.platform.config.StartupFailure;

/** Brings a database up to the migrations in the WAR. Flyway's lock lets nodes start together. */
final class SchemaMigration {
  private SchemaMigration() {}

  static void migrate(DataSource database) {
    try {
      database.getConnection().close();
    } catch (SQLException e) {
      throw new StartupFailure("The database at PINFOLD_DB_URL cannot be opened: " + oneLine(e));
    }
    try {
      Flyway.configure(SchemaMigration.class.getClassLoader())
          .dataSource(database)
          .locations("classpath:db/migration")
          .validateMigrationNaming(true)
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new StartupFailure("The database cannot be migrated: " + oneLine(e));
    }
  }

  private static String oneLine(Exception failure) {
    return String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ");
  }
}
