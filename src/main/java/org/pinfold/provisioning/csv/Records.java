package org.pinfold.provisioning.csv;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ProxyReader;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;

/** A file's rows, one at a time, numbered from 1 with the empty ones, as a spreadsheet does. */
final class Records implements Closeable {
  /** As many as Excel has, since it may save every one of them, empty. */
  static final int MAX_ROWS = 1_048_576;

  private static final int MAX_ROW_LENGTH = 500_000;

  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int row;
  private long length;

  /** A {@code lenient} reading takes any quotation mark, and serves to try a delimiter. */
  Records(Reader text, char delimiter, boolean lenient) throws IOException {
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .setLenientEof(lenient)
            .get()
            .parse(measured(text));
    records = parser.iterator();
  }

  /** Else one open quotation mark would have the parser hold the rest of the file. */
  private Reader measured(Reader text) {
    return new ProxyReader(text) {
      @Override
      protected void afterRead(int count) {
        length += Math.max(0, count);
        if (length > MAX_ROW_LENGTH) {
          throw refusal(
              ErrorCode.BODY_TOO_LARGE,
              "is longer than " + MAX_ROW_LENGTH + " characters. Is a quotation mark left open?");
        }
      }
    };
  }

  Optional<List<String>> next() throws IOException {
    row++;
    length = 0;
    try {
      if (!records.hasNext()) {
        return Optional.empty();
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw refusal(
            ErrorCode.INVALID_REQUEST,
            "has a quotation mark that is not closed, or text after one that is. Within a quoted cell, write it twice.");
      }
      throw e;
    }
    if (row > MAX_ROWS) {
      throw refusal(ErrorCode.BODY_TOO_LARGE, "is one too many. Split the file.");
    }
    return Optional.of(records.next().stream().map(Cells::trimmed).toList());
  }

  /** The number of the row that {@link #next} gave last. */
  int row() {
    return row;
  }

  private Refusal refusal(ErrorCode code, String predicate) {
    return new Refusal(code, "Row " + row + " " + predicate).with("row", row);
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
