package org.pinfold.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pinfold.launcher.Ports;
import org.pinfold.platform.config.Environment;
import org.pinfold.platform.config.StartupFailure;
import org.postgresql.ds.PGSimpleDataSource;

class DatabaseSettingsTest {
  @Test
  void missingSettingIsNamed() {
    assertThatThrownBy(() -> DatabaseSettings.from(new Environment(Map.of())))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining("PINFOLD_DB_URL");
  }

  @Test
  void urlOfAnotherFormIsRefusedWithoutBeingQuoted() {
    assertThatThrownBy(() -> at("postgres://pinfold:hidden@localhost/pinfold").forRequests())
        .hasMessageContaining("jdbc:postgresql://")
        .hasMessageNotContaining("hidden")
        .hasNoCause();
  }

  @Test
  void waitInTheUrlReplacesOnlyThatDefault() {
    var source =
        (PGSimpleDataSource)
            at("jdbc:postgresql://localhost/pinfold?socketTimeout=7").forRequests();

    assertThat(source.getSocketTimeout()).isEqualTo(7);
    assertThat(source.getConnectTimeout()).isEqualTo(3);
  }

  @Test
  void databaseThatDoesNotAnswerStopsTheStart() {
    String url = "jdbc:postgresql://127.0.0.1:%d/pinfold".formatted(Ports.free());

    assertThatThrownBy(() -> SchemaMigration.migrate(at(url).forMigration()))
        .isInstanceOf(StartupFailure.class)
        .hasMessageContaining("The database at PINFOLD_DB_URL cannot be opened");
  }

  private static DatabaseSettings at(String url) {
    return DatabaseSettings.from(
        new Environment(
            Map.of(
                "PINFOLD_DB_URL",
                url,
                "PINFOLD_DB_USER",
                "pinfold",
                "PINFOLD_DB_PASSWORD",
                "password")));
  }
}
