package org.pinfold.provisioning.csv;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.project.settings.IdentityType;

/** The row that names a file's columns. Finding it also tells what separates the cells. */
record Header(int row, char delimiter, List<String> names) {
  static final int LAST_ROW = 50;

  private static final int SEARCHED_LENGTH = 100_000;
  private static final String DELIMITERS = ",;\t|";

  /** Excel's way to state the delimiter. */
  private static final Pattern SEP = Pattern.compile("(?i)\"?sep=([^\"\\w\\r\\n])");

  /** Of the first rows, under each delimiter, the one that names the most columns that we know. */
  static Header find(Reader text, IdentityType type, ImportOptions options) throws IOException {
    char[] buffer = new char[SEARCHED_LENGTH];
    String start = new String(buffer, 0, IOUtils.read(text, buffer));
    Matcher sep = SEP.matcher(start);
    String delimiters = sep.lookingAt() ? sep.group(1) : DELIMITERS;
    Header best = null;
    long bestScore = 0;
    for (int i = 0; i < delimiters.length(); i++) {
      for (Header header : firstRows(start, delimiters.charAt(i))) {
        long score = header.score(type, options);
        if (score > bestScore) {
          best = header;
          bestScore = score;
        }
      }
    }
    if (best == null) {
      throw missing(start, options);
    }
    return best;
  }

  private static List<Header> firstRows(String start, char delimiter) throws IOException {
    List<Header> rows = new ArrayList<>();
    try (Records records = new Records(new StringReader(start), delimiter, true)) {
      while (records.row() < LAST_ROW) {
        records.next().ifPresent(cells -> rows.add(new Header(records.row(), delimiter, cells)));
      }
    }
    return rows;
  }

  private static Refusal missing(String start, ImportOptions options) {
    if (start.isBlank()) {
      return new Refusal(ErrorCode.INVALID_REQUEST, "The file is empty. Send it as the body.");
    }
    return new Refusal(
        ErrorCode.INVALID_REQUEST,
        "%s a column headed %s. Add a header such as userId,firstName,groups, or name the column with userIdColumn."
            .formatted(
                options.headerRow() == null
                    ? "None of the first " + LAST_ROW + " rows has"
                    : "Row " + options.headerRow() + " lacks",
                options.header(Column.USER_ID).map(Cells::quoted).orElse("userId or email")));
  }

  private long score(IdentityType type, ImportOptions options) {
    Integer wanted = options.headerRow();
    if ((wanted != null && wanted != row) || candidates(Column.USER_ID, type, options).isEmpty()) {
      return 0;
    }
    long known =
        Stream.of(Column.values()).filter(c -> !candidates(c, type, options).isEmpty()).count();
    // Between equals, a row of several names is the header, and a lone word its title.
    return 2 * known + (names.stream().filter(name -> !name.isEmpty()).count() > 1 ? 1 : 0);
  }

  private List<Integer> candidates(Column column, IdentityType type, ImportOptions options) {
    List<String> keys = names.stream().map(Column::key).toList();
    Optional<String> named = options.header(column);
    if (named.isPresent()) {
      List<Integer> exact = indices().filter(i -> names.get(i).equals(named.get())).toList();
      return exact.isEmpty()
          ? indices().filter(i -> keys.get(i).equals(Column.key(named.get()))).toList()
          : exact;
    }
    for (Set<String> headers : column.headers(type)) {
      Optional<String> first = keys.stream().filter(headers::contains).findFirst();
      if (first.isPresent()) {
        return indices()
            .filter(
                i ->
                    headers.contains(keys.get(i))
                        || Column.areAmbiguous(first.get(), keys.get(i), type))
            .toList();
      }
    }
    return List.of();
  }

  private Stream<Integer> indices() {
    return IntStream.range(0, names.size()).boxed();
  }

  /** Where each field is that the file has. */
  Map<Column, Integer> positions(IdentityType type, ImportOptions options) {
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      List<Integer> found = candidates(column, type, options);
      if (found.size() > 1) {
        String choices =
            found.stream().limit(5).map(names::get).map(Cells::quoted).collect(joining(" or "));
        throw Refusal.ofField(
            column.option(),
            "must say which column to read, %s. Or take the other out of the file"
                .formatted(choices));
      }
      if (found.size() == 1) {
        positions.put(column, found.get(0));
      } else if (options.header(column).isPresent()) {
        throw Refusal.ofField(column.option(), "names no column of row " + row);
      }
    }
    return positions;
  }

  /** The number of columns up to the last that has a name. */
  int width() {
    return indices().filter(i -> !names.get(i).isEmpty()).reduce(-1, Math::max) + 1;
  }
}
