package org.pinfold.admin.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+1",
        "-1",
        "@SUM(A1)",
        "  =1",
        "\t=1",
        "\r=1",
        "＝1",
        "\"=1",
        "a;=1",
        "a; @x",
        "a\t=1",
        "a\n=1",
        "a\",=1"
      })
  void noCellStartsAFormulaWhicheverSeparatorTheReaderExpects(String text) throws IOException {
    String file = written(text);

    assertThat(CSVFormat.RFC4180.parse(new StringReader(file)).getRecords().get(1).get(1).strip())
        .doesNotMatch("(?s)[=+\\-@＝].*");
    assertThat(file.split("[;\\t\\r\\n]")).noneMatch(cell -> cell.matches("[\\s\"]*[=+\\-@＝].*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"first+tag@example.com", "a-b", "a, \"b\"", "staff;sales", "Élan"})
  void harmlessTextStaysAsItIs(String text) throws IOException {
    assertThat(CSVFormat.RFC4180.parse(new StringReader(written(text))).getRecords().get(1).get(1))
        .isEqualTo(text);
  }

  private static String written(String text) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvWriter csv = new CsvWriter(out, "id", "name");
    csv.row(1, text);
    csv.finish();
    return out.toString(UTF_8);
  }
}
