package org.pinfold.client;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One relying party's entries in the map that an application keeps for one person. */
final class SignInStore {
  /** More tabs than anyone signs in from, and few enough that reloads cannot fill a session. */
  static final int MOST_PENDING = 16;

  private interface Parser<T> {
    T parse(String stored) throws ParseException;
  }

  private final Map<String, String> map;
  private final String pendingPrefix;
  private final String signInKey;
  private final String userInfoKey;

  SignInStore(Map<String, String> map, String prefix) {
    this.map = map;
    this.pendingPrefix = prefix + "pending.";
    this.signInKey = prefix + "signIn";
    this.userInfoKey = prefix + "userInfo";
  }

  /** Makes room by forgetting the oldest. */
  void addPending(State state, PendingSignIn pending) {
    pendingEntries().stream()
        .sorted(
            Comparator.comparing(
                    (Map.Entry<String, String> entry) ->
                        PendingSignIn.parse(entry.getValue()).started())
                .reversed())
        .skip(MOST_PENDING - 1)
        .forEach(entry -> map.remove(entry.getKey()));
    map.put(pendingPrefix + state.getValue(), pending.serialize());
  }

  Optional<PendingSignIn> takePending(String state) {
    return Optional.ofNullable(map.remove(pendingPrefix + state)).map(PendingSignIn::parse);
  }

  Optional<SignIn> signIn() {
    return read(signInKey, SignIn::parse);
  }

  void putSignIn(SignIn signIn) {
    map.put(signInKey, signIn.serialize());
    removeUserInfo();
  }

  /** Leaves a newer sign-in alone, which another tab may have finished meanwhile. */
  void removeSignIn(SignIn signIn) {
    if (signIn().filter(signIn::equals).isPresent()) {
      map.remove(signInKey);
      removeUserInfo();
    }
  }

  /** A slow request from an earlier sign-in may have cached someone else, hence the filter. */
  Optional<UserInfo> userInfo(SignIn signIn) {
    return read(userInfoKey, UserInfo::parse)
        .filter(info -> info.getSubject().getValue().equals(signIn.subject()));
  }

  void putUserInfo(UserInfo info) {
    map.put(userInfoKey, info.toJSONString());
  }

  void removeUserInfo() {
    map.remove(userInfoKey);
  }

  void clear() {
    map.remove(signInKey);
    removeUserInfo();
    pendingEntries().forEach(entry -> map.remove(entry.getKey()));
  }

  private List<Map.Entry<String, String>> pendingEntries() {
    return map.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(pendingPrefix))
        .map(Map.Entry::copyOf)
        .toList();
  }

  private <T> Optional<T> read(String key, Parser<T> parser) {
    String stored = map.get(key);
    try {
      return stored == null ? Optional.empty() : Optional.of(parser.parse(stored));
    } catch (ParseException e) {
      // A damaged entry vouches for nobody, and the next sign-in replaces it.
      return Optional.empty();
    }
  }
}
