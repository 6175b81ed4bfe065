package org.pinfold.provisioning.csv;

import jakarta.json.JsonObjectBuilder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.Fields;

/**
 * What the caller says about an import. Most of it settles something that a file leaves open.
 *
 * @param columns the header of each field's column, where the caller named one
 * @param fromRow the first row that the report lists
 */
public record ImportOptions(
    boolean dryRun,
    @Nullable Charset encoding,
    @Nullable Integer headerRow,
    Map<Column, String> columns,
    GroupLists.Separator groupSeparator,
    GroupLists.Naming groupNames,
    int fromRow) {

  /** Refuses what it does not know: a misspelt {@code dryRun} must not import for real. */
  public static ImportOptions read(Map<String, List<String>> query) {
    JsonObjectBuilder given = Fields.JSON.createObjectBuilder();
    query.forEach(
        (name, values) -> {
          if (values.size() > 1) {
            throw Refusal.ofField(name, "may be given only once");
          }
          String value = values.isEmpty() ? "" : values.get(0).strip();
          if (name.endsWith("Row") && value.matches("[0-9]{1,9}")) {
            given.add(name, Integer.parseInt(value));
          } else if (!name.isEmpty()) {
            given.add(name, value);
          }
        });
    Fields fields = new Fields(given.build());
    ImportOptions options =
        new ImportOptions(
            fields.choice(
                "dryRun", List.of(true, false), String::valueOf, query.containsKey("dryRun")),
            fields.optionalText("encoding").map(ImportOptions::charset).orElse(null),
            fields.optionalNumber("headerRow", 1, Header.LAST_ROW).map(Long::intValue).orElse(null),
            Column.named(fields),
            fields.choice("groupSeparator", GroupLists.Separator.AUTO),
            fields.choice("groupNames", GroupLists.Naming.CN),
            fields.number("fromRow", 1, Records.MAX_ROWS, 1));
    fields.refuseUnknown();
    return options;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Refusal.ofField("encoding", "must name an encoding, such as utf-8 or windows-1251");
    }
  }

  Optional<String> header(Column column) {
    return Optional.ofNullable(columns.get(column));
  }
}
