package org.pinfold.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.Normalizer2;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.project.Project;
import org.pinfold.project.settings.IdentityType;
import org.pinfold.project.settings.MailDomain;

/**
 * A user ID in its one canonical form. Letter case, surrounding spaces, invisible characters and
 * Unicode form make no difference; everything else does, leading zeros and + tags included.
 */
public final class UserId {
  private static final int MAX_BYTES = 254;
  private static final int MAX_LOCAL_BYTES = 64;
  private static final Normalizer2 FOLD = Normalizer2.getNFKCCasefoldInstance();
  private static final Pattern SURROUNDING_SPACE =
      Pattern.compile("^[\\h\\v\\p{Cf}]+|[\\h\\v\\p{Cf}]+$");

  // RFC 5322 §3.2.3 with RFC 6532 §3.2, less % and !, with which old mail systems route elsewhere.
  private static final Pattern LOCAL_PART =
      Pattern.compile("(?!\\.)(?!.*\\.\\.)[\\p{L}\\p{M}\\p{N}#$&'*+/=?^_`{|}~.-]+(?<!\\.)");
  private static final Pattern NAME =
      Pattern.compile("(?=.*[\\p{L}\\p{N}])[\\p{L}\\p{M}\\p{N}._@+'-]+");

  private final String text;

  private UserId(String text) {
    this.text = text;
  }

  /** Reads what a person typed, or says why it is no ID in this project. */
  public static UserId parse(Project project, String typed) {
    return parse(
        project.enrolment().identityType(), project.enrolment().identityTypeLabel(), typed);
  }

  /** The same, where an invalid ID is no error. */
  public static Optional<UserId> tryParse(Project project, String typed) {
    try {
      return Optional.of(parse(project, typed));
    } catch (Refusal invalid) {
      return Optional.empty();
    }
  }

  static UserId parse(IdentityType type, String label, String typed) {
    if (typed.length() > 4 * MAX_BYTES) {
      throw invalid(label, "is too long");
    }
    String trimmed = SURROUNDING_SPACE.matcher(typed).replaceAll("");
    if (trimmed.isEmpty()) {
      throw invalid(label, "is empty");
    }
    String canonical = type == IdentityType.EMAIL ? address(label, trimmed) : name(label, trimmed);
    if (canonical.getBytes(UTF_8).length > MAX_BYTES) {
      throw invalid(label, "is too long");
    }
    return new UserId(canonical);
  }

  /** For an ID that was canonical when it was stored. */
  public static UserId stored(String canonical) {
    return new UserId(canonical);
  }

  private static String address(String label, String typed) {
    String[] parts = typed.split("[@\uFF20]", -1);
    if (parts.length != 2 || parts[0].isEmpty()) {
      throw invalid(label, "must be an address with one @, such as name@example.com");
    }
    String local = fold(parts[0]);
    if (!LOCAL_PART.matcher(local).matches() || local.getBytes(UTF_8).length > MAX_LOCAL_BYTES) {
      throw invalid(
          label,
          "has a space, a stray dot, too many characters or one that is not allowed before the @");
    }
    return local
        + "@"
        + MailDomain.canonical(parts[1])
            .orElseThrow(() -> invalid(label, "needs a domain such as example.com after the @"));
  }

  private static String name(String label, String typed) {
    String name = fold(typed);
    if (!NAME.matcher(name).matches()) {
      throw invalid(label, "may hold only letters, digits and . _ - @ + ', without spaces");
    }
    return name;
  }

  /** Phones type the apostrophe as a curly quote. */
  private static String fold(String text) {
    return FOLD.normalize(text).replace('\u2019', '\'').replace('\u2018', '\'');
  }

  private static Refusal invalid(String label, String predicate) {
    return new Refusal(ErrorCode.INVALID_USER_ID, label + " " + predicate + ".")
        .with("field", "userId");
  }

  public String text() {
    return text;
  }

  /** What follows the @ of an address. */
  public String domain() {
    return text.substring(text.lastIndexOf('@') + 1);
  }

  /** The address as SMTP wants it. Mail goes to the canonical form, which is what gets verified. */
  public String mailbox() {
    return text.substring(0, text.lastIndexOf('@') + 1) + MailDomain.ascii(domain());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UserId id && text.equals(id.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
