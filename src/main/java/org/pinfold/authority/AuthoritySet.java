package org.pinfold.authority;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinfold.identity.Cid;
import org.pinfold.identity.PeerUrl;
import org.pinfold.platform.secret.Bearer;

/** A pair of authorities with master shares of its own. Each device belongs to one, by its name. */
@Entity
public class AuthoritySet {
  /** A remote authority: whose signature counts, and where server and devices reach it. */
  public record Member(Cid cid, PeerUrl url) {}

  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private int number;

  private String name;
  private @Nullable String firstCid;
  private @Nullable String firstUrl;
  private @Nullable String secondCid;
  private @Nullable String secondUrl;
  private Instant createdAt;
  private @Nullable Instant retiredAt;

  protected AuthoritySet() {}

  /** Takes two members, or none for the built-in authorities. */
  AuthoritySet(List<Member> members, Instant now) {
    // Not the number: after a restored backup that would name shares which authorities already
    // hold.
    this.name = "set-" + Bearer.lettersAndDigits(10).value().toLowerCase(Locale.ROOT);
    this.createdAt = now;
    if (!members.isEmpty()) {
      this.firstCid = members.get(0).cid().toString();
      this.secondCid = members.get(1).cid().toString();
      members.forEach(this::move);
    }
  }

  /** What devices record, and the Trust dialect calls {@code dtas}. */
  public String name() {
    return name;
  }

  public boolean isBuiltIn() {
    return firstCid == null;
  }

  /** The first or second authority, unless they are built in. */
  public Optional<Member> member(int position) {
    String cid = position == 1 ? firstCid : secondCid;
    String url = position == 1 ? firstUrl : secondUrl;
    return cid == null || url == null
        ? Optional.empty()
        : Optional.of(new Member(Cid.parse(cid), new PeerUrl(URI.create(url))));
  }

  public Instant createdAt() {
    return createdAt;
  }

  public Optional<Instant> retiredAt() {
    return Optional.ofNullable(retiredAt);
  }

  int number() {
    return number;
  }

  Stream<Member> members() {
    return Stream.concat(member(1).stream(), member(2).stream());
  }

  /** Takes the member's URL, if it is one of this set. */
  final void move(Member member) {
    if (member.cid().toString().equals(firstCid)) {
      firstUrl = member.url().toString();
    }
    if (member.cid().toString().equals(secondCid)) {
      secondUrl = member.url().toString();
    }
  }

  void retire(Instant now) {
    retiredAt = now;
  }
}
