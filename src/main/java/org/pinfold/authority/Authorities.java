package org.pinfold.authority;

import static java.util.stream.Collectors.joining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.pinfold.mpin.Curve;
import org.pinfold.mpin.G1;
import org.pinfold.mpin.G2;
import org.pinfold.mpin.MPin;
import org.pinfold.platform.ErrorCode;
import org.pinfold.platform.Refusal;
import org.pinfold.platform.secret.Vault;
import org.pinfold.project.ProjectUrls;

/**
 * What a server needs of its authorities, built in or remote. A {@code set} is the name that a
 * device records.
 *
 * <p>A method that "asks" may wait seconds for another machine, and then refuse with {@code
 * AUTHORITY_UNAVAILABLE}. Call it with no row locked, and if possible outside any transaction.
 */
@ApplicationScoped
public class Authorities {
  /** The first share, which the server passes on, and the query for {@code clientSecret}. */
  public record ClassicSecret(G1 firstShare, String params) {}

  /** The first share, which the server passes on, and the signature for {@code timePermit}. */
  public record ClassicPermit(G1 firstShare, String signature) {}

  /**
   * For the classic dialect's {@code clientSettings}, which name one second authority: the current
   * one. A device of an older set finds its second permit share in the storage, which clients must
   * therefore try first, as the Java SDK does. Milagro's core discards the storage's answer.
   */
  public record ClassicUrls(String certivoxUrl, String timePermitsStorageUrl) {}

  /** Secrets never change, but a retired one should not stay in memory. */
  private final Cache<ServerSecret.Name, G2> serverSecrets =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(5)).executor(Runnable::run).build();

  /** Sign-ins that wait for an authority hold a database connection, so only a few may. */
  private final Semaphore probes = new Semaphore(4);

  @Inject AuthoritySetCache sets;
  @Inject ServerSecrets stored;
  @Inject MasterShares shares;
  @Inject TimePermits permits;
  @Inject Tweaks tweaks;
  @Inject AuthorityClient remote;
  @Inject Vault vault;
  @Inject ProjectUrls urls;
  @Inject Clock clock;

  /** S, the sum of both shares. With a stolen token it allows guessing a PIN. Never asks. */
  public G2 serverSecret(String set, String projectId, Curve curve) {
    ServerSecret.Name name = new ServerSecret.Name(set, projectId, curve);
    // Loads outside the cache's lock: a thread with a connection must not wait for one without.
    G2 secret = serverSecrets.getIfPresent(name);
    if (secret == null) {
      secret = stored.find(name).orElseThrow(Authorities::retired);
      serverSecrets.put(name, secret);
    }
    return secret;
  }

  /** Asks both current authorities whether they can serve a new device, and returns their set. */
  public AuthoritySet readyToEnrol(String projectId, Curve curve) {
    AuthoritySet set = sets.latest();
    ServerSecret.Name name = new ServerSecret.Name(set.name(), projectId, curve);
    if (set.isBuiltIn() && stored.find(name).isPresent()) {
      return set;
    }
    G2 secret =
        curve
            .mpin()
            .add(serverSecretShare(set, name.share(1)), serverSecretShare(set, name.share(2)));
    // An authority that was restored from an old backup would hand out shares that never sign in.
    if (!stored.offer(name, secret).equals(secret)) {
      throw new Refusal(
          ErrorCode.AUTHORITY_UNAVAILABLE,
          "The authority at %s no longer holds the share that it had. An administrator must restore it, or add a new set of authorities."
              .formatted(
                  set.members()
                      .map(member -> member.url().toString())
                      .collect(joining(" or at "))));
    }
    serverSecrets.invalidate(name);
    return set;
  }

  /** Asks the same for a renewal, which can wait for a later sign-in if the answer is no. */
  public boolean canRenewNow(String projectId, Curve curve) {
    if (!probes.tryAcquire()) {
      return false;
    }
    try {
      readyToEnrol(projectId, curve);
      return true;
    } catch (Refusal unavailable) {
      return false;
    } finally {
      probes.release();
    }
  }

  /** Whether new devices get another set than this one. */
  public boolean isSuperseded(String set) {
    return sets.isSuperseded(set);
  }

  /**
   * Where a Trust-dialect device can, for a short while, fetch both shares. The first comes through
   * this server, which adds the device's tweak. Never asks.
   */
  public List<ShareTicket> clientSecretTickets(DeviceIdentity device) {
    AuthorityRequest.ClientSecret second = device.secretShare(2);
    return List.of(
        ticket(builtIn(1, device.projectId()), device.secretShare(1)),
        ticket(holderOf(second.share()), second));
  }

  /** Asks whether a remote second authority has given that device its share. */
  public boolean fetchedSecondShareRemotely(DeviceIdentity device) {
    return sets.named(device.set())
        .member(2)
        .map(member -> remote.ask(member, new AuthorityRequest.FetchStatus(device.secretShare(2))))
        .filter(reply -> !Arrays.equals(reply, new byte[] {0}))
        .isPresent();
  }

  /** Asks for s₁·A, and adds r·A. */
  G1 tweakedFirstShare(AuthorityRequest.ClientSecret request) {
    Curve curve = request.share().curve();
    byte[] digest = HexFormat.of().parseHex(request.identity());
    G1 share = holderOf(request.share()).fetch(request);
    return tweaks.addTo(share, curve.mpin().identityPointOfDigest(digest), curve, digest);
  }

  public ClassicUrls classicUrls(String projectId) {
    return new ClassicUrls(
        authority(sets.current(), 2, projectId).url(), urls.of(projectId) + "/authority/permits");
  }

  /** Asks for a classic device's client secret. The set comes from {@link #readyToEnrol}. */
  public ClassicSecret classicSecret(DeviceIdentity device) {
    AuthorityRequest.ClientSecret first = device.secretShare(1);
    AuthorityRequest.ClientSecret second = device.secretShare(2);
    // The regOTT's few minutes must not start while the second share is out of reach.
    sets.named(device.set())
        .member(2)
        .ifPresent(member -> remote.ask(member, new AuthorityRequest.Ping()));
    return new ClassicSecret(
        device.secretIsTweaked() ? tweakedFirstShare(first) : holderOf(first.share()).fetch(first),
        "ticket=" + holderOf(second.share()).ticket(second));
  }

  /**
   * Asks for a classic device's permit, unless it was issued before. See {@link
   * AuthorityRequest.TimePermit#dateOf}. The first share carries r·T, and for an older device also
   * the r·A that its secret lacks.
   */
  public ClassicPermit classicPermit(DeviceIdentity device, int date) {
    AuthorityRequest.TimePermit first = device.permitShare(1, date);
    AuthorityRequest.TimePermit second = device.permitShare(2, date);
    if (isSuperseded(device.set())) {
      permitShare(storageId(device.projectId(), date, device.digest()), second);
    }
    MPin mpin = device.curve().mpin();
    byte[] digest = device.digestBytes();
    G1 today = mpin.permitPoint(digest, date);
    return new ClassicPermit(
        tweaks.addTo(
            permitShare(ShareOwner.THIS_SERVER.id(first.path()), first),
            device.secretIsTweaked() ? today : mpin.add(mpin.identityPointOfDigest(digest), today),
            device.curve(),
            digest),
        holderOf(second.share()).ticket(second));
  }

  /** The second share that {@link #classicPermit} left for a device of an older set. */
  Optional<G1> storedPermit(String projectId, int date, String identity) {
    return permits.find(storageId(projectId, date, identity));
  }

  BuiltInAuthority builtIn(int position, String projectId) {
    return new BuiltInAuthority(position, projectId, shares, vault, urls, clock);
  }

  private static ShareTicket ticket(Authority issuer, AuthorityRequest.ClientSecret request) {
    return new ShareTicket(issuer.url() + "clientSecret", issuer.ticket(request));
  }

  private G1 permitShare(String id, AuthorityRequest.TimePermit request) {
    return permits
        .find(id)
        .orElseGet(
            () ->
                permits.record(
                    id, ShareOwner.THIS_SERVER, request, holderOf(request.share()).fetch(request)));
  }

  private G2 serverSecretShare(AuthoritySet set, ShareName share) {
    return authority(set, share.position(), share.projectId())
        .fetch(new AuthorityRequest.ServerSecret(share));
  }

  private Authority holderOf(ShareName share) {
    AuthoritySet set = sets.named(share.set());
    if (set.retiredAt().isPresent()) {
      throw retired();
    }
    return authority(set, share.position(), share.projectId());
  }

  private Authority authority(AuthoritySet set, int position, String projectId) {
    return set.member(position)
        .<Authority>map(member -> new RemoteAuthority(member, position, remote))
        .orElseGet(() -> builtIn(position, projectId));
  }

  private static String storageId(String projectId, int date, String identity) {
    return "storage/" + projectId + "/" + date + "/" + identity;
  }

  private static Refusal retired() {
    return new Refusal(
            ErrorCode.REVOKED_MPINID,
            "This device's authorities have been retired. Enrol it again.")
        .with("reason", "revoked");
  }
}
