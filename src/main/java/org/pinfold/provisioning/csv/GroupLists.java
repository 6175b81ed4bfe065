package org.pinfold.provisioning.csv;

import jakarta.json.JsonException;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.naming.InvalidNameException;
import javax.naming.ldap.LdapName;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.input.DisplayText;
import org.pinfold.platform.input.Fields;

/**
 * Reads the lists of groups in one file. Groups become roles in applications, so it remembers
 * enough of the earlier rows to refuse a list that could be read in two ways.
 */
public final class GroupLists {
  /** What stands between two groups. */
  public enum Separator {
    AUTO("[,;|\\r\\n]"),
    COMMA(","),
    SEMICOLON(";"),
    PIPE("\\|"),
    NEWLINE("[\\r\\n]"),
    SPACE("\\s"),
    NONE("(?!)");

    private final Pattern pattern;

    Separator(String pattern) {
      this.pattern = Pattern.compile(pattern);
    }
  }

  /** What a group is called that the file gives as an LDAP distinguished name. */
  public enum Naming {
    CN,
    DN
  }

  private static final String FIELD = Column.GROUPS.field();
  private static final int MAX_PER_USER = 1000;
  private static final int MAX_DISTINGUISHED = 20_000;
  private static final int MAX_DN_LENGTH = 1000;

  private static final Pattern DN = Pattern.compile("(?i)cn *=");
  private static final Pattern HAS_DN_OR_HEX =
      Pattern.compile("(?i)(?:^|[;|\\s])(?:cn *=|X'\\p{XDigit})");

  /** RFC 4514 §2.4: a backslash escapes a separator. A CN after a DC starts the next name. */
  private static final Pattern BETWEEN_DNS =
      Pattern.compile("(?i)[;|\\r\\n](?<!\\\\.)|[, ](?= *cn *=)(?<=\\bdc=[\\w-]{1,63}.)");

  private static final String JSON_STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
  private static final Pattern JSON_LIST =
      Pattern.compile("\\[\\s*+" + JSON_STRING + "(?:\\s*+,\\s*+" + JSON_STRING + ")*+\\s*+]");

  /** What would be read as a separator, a list, or a spreadsheet's or a directory's quoting. */
  private static final Pattern MISREAD_IF_BARE =
      Pattern.compile("(?i)[,;|]|^[\\[\"'=\\uFF00-\\uFF20]|(?:^| )(?:cn *=|x')");

  /** A list as Python prints it, or as people type one. */
  private static final Pattern BRACKETED = Pattern.compile("\\[\\s*(?:[\"'].*[\"'])?\\s*]");

  private static final Pattern BETWEEN_QUOTED = Pattern.compile("[\"']\\s*,\\s*[\"']");
  private static final Pattern NO_COMMA = Pattern.compile("[;|\\r\\n]");

  private final Separator separator;
  private final Naming naming;
  private final Map<String, String> distinguishedNames = new HashMap<>();
  private boolean sawComma;
  private boolean sawOther;

  GroupLists(Separator separator, Naming naming) {
    this.separator = separator;
    this.naming = naming;
  }

  /** A cell that {@link #read} takes for these groups: {@code a;b} if it can, and JSON if not. */
  public static String write(List<String> groups) {
    if (groups.stream().noneMatch(name -> MISREAD_IF_BARE.matcher(name).find())) {
      return String.join(";", groups);
    }
    // An export guards against a formula after a semicolon, and would change the name to do so.
    return Fields.JSON.createArrayBuilder(groups).build().toString().replace(";", "\\u003b");
  }

  /** Each once and in order, as a user holds them. */
  List<String> read(String cell) {
    List<String> groups =
        inJson(cell)
            .orElseGet(
                () -> items(cell).map(item -> Cells.value(Column.GROUPS, Cells.trimmed(item))))
            .map(item -> DN.matcher(item).lookingAt() ? nameOf(item) : item)
            .flatMap(name -> DisplayText.clean(FIELD, name, DisplayText.MAX_LENGTH).stream())
            .distinct()
            .sorted()
            .toList();
    if (groups.size() > MAX_PER_USER) {
      throw Refusal.ofField(FIELD, "may list " + MAX_PER_USER + " at most");
    }
    return groups;
  }

  /** JSON says exactly where each name ends, whatever separates the file's other lists. */
  private Optional<Stream<String>> inJson(String cell) {
    if (separator == Separator.NONE || !JSON_LIST.matcher(cell).matches()) {
      return Optional.empty();
    }
    try (JsonReader json = Fields.JSON.createReader(new StringReader(cell))) {
      return Optional.of(
          json.readArray().getValuesAs(JsonString::getString).stream()
              .map(name -> Cells.intact(Column.GROUPS, name)));
    } catch (JsonException e) {
      // Such as the backslash of a distinguished name, which was not doubled.
      return Optional.empty();
    }
  }

  private Stream<String> items(String cell) {
    if (separator != Separator.AUTO && separator != Separator.COMMA) {
      return separator.pattern.splitAsStream(cell);
    }
    if (BRACKETED.matcher(cell).matches()) {
      String quoted = cell.substring(1, cell.length() - 1).strip();
      return quoted.isEmpty()
          ? Stream.of()
          : BETWEEN_QUOTED.splitAsStream(quoted.substring(1, quoted.length() - 1));
    }
    if (HAS_DN_OR_HEX.matcher(cell).find()) {
      return BETWEEN_DNS.splitAsStream(cell);
    }
    if (separator == Separator.AUTO) {
      refuseTwoReadings(cell);
    }
    return separator.pattern.splitAsStream(cell);
  }

  /** Beside another separator, a comma may well be part of a name, as in "Sales, North". */
  private void refuseTwoReadings(String cell) {
    boolean comma = cell.contains(",");
    boolean other = NO_COMMA.matcher(cell).find();
    if ((comma && (other || sawOther)) || (other && sawComma)) {
      throw Refusal.ofField(
          FIELD,
          "is %s, and the file's lists have both commas and another separator. Say which one separates, as in groupSeparator=semicolon"
              .formatted(Cells.quoted(cell)));
    }
    sawComma |= comma;
    sawOther |= other;
  }

  private String nameOf(String written) {
    // csvde doubles the backslash of an escape.
    LdapName dn = parse(written.replace("\\\\,", "\\,"));
    if (naming == Naming.DN) {
      return written;
    }
    if (!(dn.getRdn(dn.size() - 1).getValue() instanceof String name)) {
      throw malformed(written);
    }
    String place = dn.getRdns().subList(0, dn.size() - 1).toString().toLowerCase(Locale.ROOT);
    if (!distinguishedNames.computeIfAbsent(name, unseen -> place).equals(place)) {
      throw Refusal.ofField(
          FIELD,
          "has %s, and the file has another group of that name elsewhere in the directory. Keep them apart with groupNames=dn"
              .formatted(Cells.quoted(written)));
    }
    if (distinguishedNames.size() > MAX_DISTINGUISHED) {
      distinguishedNames.remove(name);
      throw Refusal.ofField(
          FIELD, "may name " + MAX_DISTINGUISHED + " directory groups in one file. Split it");
    }
    return name;
  }

  private static LdapName parse(String written) {
    if (written.length() > MAX_DN_LENGTH) {
      throw malformed(written);
    }
    try {
      return new LdapName(written);
    } catch (InvalidNameException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw malformed(written);
    }
  }

  private static Refusal malformed(String written) {
    return Refusal.ofField(
        FIELD, "has " + Cells.quoted(written) + ", which is no valid distinguished name");
  }
}
