package org.pinfold.admin.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** Writes CSV that a spreadsheet shows as it is, and in which it finds no formula to run. */
final class CsvWriter {
  // Where a spreadsheet expects semicolons or tabs, it starts a cell after each, quotes or not.
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\h\\v\"]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])");

  private final CSVPrinter printer;

  CsvWriter(OutputStream out, String... header) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    // Without the byte-order mark, Excel reads UTF-8 as a local code page.
    text.write('\uFEFF');
    printer = CSVFormat.RFC4180.builder().setHeader(header).get().print(text);
  }

  void row(@Nullable Object... cells) throws IOException {
    printer.printRecord(
        Arrays.stream(cells)
            .map(cell -> BEFORE_FORMULA.matcher(Objects.toString(cell, "")).replaceAll("'"))
            .toList());
  }

  void finish() throws IOException {
    printer.flush();
  }
}
