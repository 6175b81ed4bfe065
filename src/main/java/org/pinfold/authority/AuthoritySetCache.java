package org.pinfold.authority;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinfold.platform.page.ConnectSources;

/**
 * The sets of authorities, as they were at most two seconds ago, or since this node changed one.
 */
@ApplicationScoped
public class AuthoritySetCache implements ConnectSources {
  private static final Duration TIME_TO_LIVE = Duration.ofSeconds(2);

  private record Snapshot(List<AuthoritySet> sets, Instant until) {}

  @Inject AuthoritySets stored;
  @Inject Clock clock;

  private volatile @Nullable Snapshot snapshot;

  AuthoritySet current() {
    return recent().get(0);
  }

  /** The current set as it is now, so that no node enrols a device that another would renew. */
  AuthoritySet latest() {
    return read().get(0);
  }

  AuthoritySet named(String name) {
    return find(recent(), name).or(() -> find(read(), name)).orElseThrow();
  }

  boolean isSuperseded(String name) {
    return named(name).number() < current().number();
  }

  @Override
  public List<String> origins() {
    return recent().stream()
        .filter(set -> set.retiredAt().isEmpty())
        .flatMap(set -> set.member(2).stream())
        .map(
            member -> member.url().uri().getScheme() + "://" + member.url().uri().getRawAuthority())
        .distinct()
        .toList();
  }

  void invalidate(
      @Observes(during = TransactionPhase.AFTER_COMPLETION) AuthoritySets.Changed changed) {
    snapshot = null;
  }

  private List<AuthoritySet> recent() {
    Snapshot last = snapshot;
    return last != null && last.until().isAfter(clock.instant()) ? last.sets() : read();
  }

  private List<AuthoritySet> read() {
    List<AuthoritySet> sets = stored.all();
    snapshot = new Snapshot(sets, clock.instant().plus(TIME_TO_LIVE));
    return sets;
  }

  private static Optional<AuthoritySet> find(List<AuthoritySet> sets, String name) {
    return sets.stream().filter(set -> set.name().equals(name)).findFirst();
  }
}
