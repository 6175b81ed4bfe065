package org.pinfold.provisioning.csv;

import com.ibm.icu.text.Normalizer2;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pinfold.platform.input.Fields;
import org.pinfold.project.settings.IdentityType;

/** What a user file can say about a user, and the headers under which exports say it. */
public enum Column {
  USER_ID("userId"),
  FIRST_NAME("firstName"),
  GROUPS("groups");

  /** Punctuation, and remarks such as the one in Google's "First Name [Required]". */
  private static final Pattern NOISE =
      Pattern.compile("\\[[^\\]]*]|\\((?:required|optional)\\)|[^\\p{L}\\p{N}]");

  private static final Set<String> ID = Set.of("userid", "useridoremail", "identity");
  private static final Set<String> ADDRESS =
      Set.of(
          "email",
          "mail",
          "emailaddress",
          "mailaddress",
          "useremail",
          "workemail",
          "primaryemail",
          "primarysmtpaddress",
          "emailadresse",
          "adresseemail",
          "courriel");
  private static final Set<String> LOGIN =
      Set.of("username", "user", "login", "loginname", "uid", "samaccountname", "benutzername");
  private static final Set<String> PRINCIPAL = Set.of("userprincipalname", "upn");
  private static final Set<String> GIVEN_NAME =
      Set.of("firstname", "givenname", "forename", "vorname", "prénom", "prenom");
  private static final Set<String> MEMBERSHIP =
      Set.of("groups", "group", "groupnames", "memberof", "ismemberof", "gruppen", "groupes");

  private static final int MAX_HEADER_LENGTH = 500;

  private final String field;

  Column(String field) {
    this.field = field;
  }

  static Map<Column, String> named(Fields options) {
    Map<Column, String> headers = new EnumMap<>(Column.class);
    for (Column column : values()) {
      options.optionalText(column.option()).ifPresent(header -> headers.put(column, header));
    }
    return headers;
  }

  /** A header without what makes no difference: case, spaces and punctuation. */
  static String key(String header) {
    // Normalising takes quadratic time on a run of combining marks.
    if (header.length() > MAX_HEADER_LENGTH) {
      return header;
    }
    return NOISE.matcher(Normalizer2.getNFKCCasefoldInstance().normalize(header)).replaceAll("");
  }

  String field() {
    return field;
  }

  String option() {
    return field + "Column";
  }

  /** The keys of this column's headers, the likeliest first. Within one set none is preferred. */
  List<Set<String>> headers(IdentityType type) {
    return switch (this) {
      case USER_ID ->
          type == IdentityType.EMAIL
              ? List.of(ID, ADDRESS, PRINCIPAL, LOGIN, Set.of("id"))
              : List.of(ID, LOGIN, PRINCIPAL, Set.of("id"), ADDRESS);
      case FIRST_NAME -> List.of(GIVEN_NAME);
      case GROUPS -> List.of(MEMBERSHIP);
    };
  }

  /** Whether a file with both headers leaves open which of them holds the user IDs. */
  static boolean areAmbiguous(String chosen, String other, IdentityType type) {
    return type == IdentityType.EMAIL
        ? ID.contains(chosen) && ADDRESS.contains(other)
        : chosen.equals("id") && ADDRESS.contains(other);
  }
}
