package org.pinfold.provisioning.csv;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.pinfold.directory.UserId;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.DisplayText;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.Project;
import org.pinfold.project.settings.IdentityType;

/** An uploaded file, read as a project's users. */
final class UserFile {
  static final int MAX_USERS = 250_000;

  private static final Pattern ADDRESS = Pattern.compile("[^\\s@]++@\\S++");
  private static final Pattern ONE_WORD = Pattern.compile("[^\\s:#]++");

  private final Project project;
  private final Upload upload;
  private final ImportOptions options;
  private final Encoding encoding;
  private final Header header;
  private final int width;
  private final Map<Column, Integer> positions;

  /** Refuses a file whose form it cannot tell. */
  UserFile(Project project, Upload upload, ImportOptions options) throws IOException {
    IdentityType type = project.enrolment().identityType();
    this.project = project;
    this.upload = upload;
    this.options = options;
    this.encoding = Encoding.of(upload, options.encoding());
    try (Reader text = encoding.open(upload)) {
      this.header = Header.find(text, type, options);
    }
    this.width = header.width();
    this.positions = header.positions(type, options);
  }

  boolean has(Column column) {
    return positions.containsKey(column);
  }

  /** Hands over each row that says anything, be it right or wrong. */
  void forEach(Consumer<UserRow> action) throws IOException {
    GroupLists lists = new GroupLists(options.groupSeparator(), options.groupNames());
    int users = 0;
    try (Records records = new Records(encoding.open(upload), header.delimiter(), false)) {
      for (Optional<List<String>> next = records.next(); next.isPresent(); next = records.next()) {
        List<String> cells = next.get();
        if (records.row() <= header.row()) {
          refuseUserAboveHeader(records.row(), cells);
        } else if (filled(cells) > 0 && !cells.equals(header.names())) {
          if (++users > MAX_USERS) {
            throw new Refusal(
                ErrorCode.BODY_TOO_LARGE,
                "A file may list " + MAX_USERS + " users at most. Split it.");
          }
          action.accept(entry(records.row(), cells, lists));
        }
      }
    }
  }

  /** Detects a file whose header row was sorted in among the users. */
  private void refuseUserAboveHeader(int row, List<String> cells) {
    String id = cell(cells, Column.USER_ID);
    boolean user =
        ADDRESS.matcher(id).matches()
            || (project.enrolment().identityType() != IdentityType.EMAIL
                && ONE_WORD.matcher(id).matches()
                && filled(cells) > 1
                && cells.size() == header.names().size());
    if (user && row < header.row() && options.headerRow() == null) {
      throw new Refusal(
              ErrorCode.INVALID_REQUEST,
              "Row %1$d looks like a user, but the header is in row %2$d. Move the header up, or skip what is above it with headerRow=%2$d."
                  .formatted(row, header.row()))
          .with("row", row);
    }
  }

  private UserRow entry(int row, List<String> cells, GroupLists lists) {
    try {
      if (cells.size() > width && filled(cells.subList(width, cells.size())) > 0) {
        throw new Refusal(
            ErrorCode.INVALID_REQUEST,
            "It has more cells than the header. Put quotation marks around a cell that holds the delimiter.");
      }
      positions.keySet().forEach(column -> encoding.check(column, cell(cells, column)));
      return new UserRow(
          row,
          UserId.parse(project, value(cells, Column.USER_ID)).text(),
          DisplayText.clean(
                  Column.FIRST_NAME.field(),
                  value(cells, Column.FIRST_NAME),
                  DisplayText.MAX_LENGTH)
              .orElse(null),
          lists.read(cell(cells, Column.GROUPS)),
          null);
    } catch (Refusal refusal) {
      return UserRow.refused(row, cell(cells, Column.USER_ID), refusal.info());
    }
  }

  private String value(List<String> cells, Column column) {
    return Cells.value(column, cell(cells, column));
  }

  /** Excel may leave out the empty cells at the end of a row. */
  private String cell(List<String> cells, Column column) {
    int position = positions.getOrDefault(column, cells.size());
    return position < cells.size() ? cells.get(position) : "";
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** How the file was understood. */
  JsonObject describe() {
    JsonObjectBuilder columns = Fields.JSON.createObjectBuilder();
    positions.forEach(
        (column, at) -> columns.add(column.field(), Cells.shortened(header.names().get(at))));
    JsonArrayBuilder ignored = Fields.JSON.createArrayBuilder();
    for (int at = 0; at < width; at++) {
      if (!positions.containsValue(at)) {
        ignored.add(Cells.shortened(header.names().get(at)));
      }
    }
    return Fields.JSON
        .createObjectBuilder()
        .add("encoding", encoding.charset().name())
        .add("encodingAssumed", encoding.assumed())
        .add("delimiter", String.valueOf(header.delimiter()))
        .add("headerRow", header.row())
        .add("columns", columns)
        .add("ignoredColumns", ignored)
        .build();
  }
}
