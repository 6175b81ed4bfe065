package org.pinfold.authority;

import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.persistence.Locks;

/** Stores the sets of authorities. {@link AuthoritySetChanges} says when they may change. */
@Stateless
public class AuthoritySets {
  /** A set was added or changed. {@code what} says how, for the audit log. */
  public record Changed(String what) {}

  /** Fired in the transaction that retires a set. */
  public record Retired(AuthoritySet set) {}

  @PersistenceContext EntityManager em;
  @Inject Clock clock;
  @Inject Event<Object> events;

  /** Detached, and the newest first. That one is current. */
  public List<AuthoritySet> all() {
    List<AuthoritySet> sets = managed();
    sets.forEach(em::detach);
    return sets;
  }

  public AuthoritySet get(String name) {
    return named(all(), name);
  }

  /** The set, unless it is the current one, which new devices need. */
  public AuthoritySet superseded(String name) {
    List<AuthoritySet> sets = all();
    if (sets.get(0).name().equals(name)) {
      throw new Refusal(
          ErrorCode.CONFLICT, "New devices use this set. Add another before you retire it.");
    }
    return named(sets, name);
  }

  public AuthoritySet add(List<AuthoritySet.Member> members) {
    AuthoritySet set = new AuthoritySet(members, clock.instant());
    em.persist(set);
    events.fire(new Changed("Added the set of authorities " + set.name()));
    return set;
  }

  public void move(AuthoritySet.Member member) {
    lock();
    managed().forEach(set -> set.move(member));
    events.fire(new Changed("Moved the authority %s to %s".formatted(member.cid(), member.url())));
  }

  /** Destroys the set's secrets. Devices that still belong to it can no longer sign in. */
  public AuthoritySet retire(String name) {
    lock();
    AuthoritySet set = em.find(AuthoritySet.class, superseded(name).number());
    if (set.retiredAt().isEmpty()) {
      set.retire(clock.instant());
      events.fire(new Retired(set));
      events.fire(new Changed("Retired the set of authorities " + name));
    }
    return set;
  }

  private void lock() {
    Locks.exclusive(em, "authority sets");
  }

  private List<AuthoritySet> managed() {
    return em.createQuery("select s from AuthoritySet s order by s.number desc", AuthoritySet.class)
        .getResultList();
  }

  private static AuthoritySet named(List<AuthoritySet> sets, String name) {
    return sets.stream()
        .filter(set -> set.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new Refusal(ErrorCode.NOT_FOUND, "There is no such set of authorities."));
  }
}
