package dev.usher.core.consent;

import dev.usher.core.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the visitor has agreed to. Unknown means not granted, and letter case does not matter. */
public final class Consent {
  private final Observer observer;
  private final Map<String, Decision> decisions = new LinkedHashMap<>();
  private boolean suspended;

  /** Hears of changes before the call that makes them returns. */
  public interface Observer {
    /** Hears that purposes were set, and which of them lost their grant, in lower case. */
    void onUpdate(Set<String> withdrawn);

    /** Hears that all consent is held back, or no longer is. */
    void onSuspension();
  }

  /** A purpose as it was spelt last, and the answer to it. */
  private record Decision(String spelling, boolean granted) {}

  /** Creates a state in which nothing is granted. */
  public Consent(Observer observer) {
    this.observer = observer;
  }

  /** Returns a copy of the purposes that have been set, each as it was spelt last. */
  public Map<String, Boolean> state() {
    Map<String, Boolean> state = new LinkedHashMap<>();
    decisions.values().forEach(decision -> state.put(decision.spelling(), decision.granted()));
    return state;
  }

  /** Merges {@code changes}. Where two spellings of a purpose disagree, it is denied. */
  public void update(Map<String, Boolean> changes) {
    Set<String> denied = new HashSet<>();
    Set<String> withdrawn = new HashSet<>();
    changes.forEach(
        (purpose, grant) -> {
          if (!grant) {
            denied.add(Words.normalize(purpose));
            if (isGranted(purpose)) {
              withdrawn.add(Words.normalize(purpose));
            }
          }
        });
    for (String purpose : changes.keySet()) {
      String name = Words.normalize(purpose);
      decisions.put(name, new Decision(purpose, !denied.contains(name)));
    }
    observer.onUpdate(withdrawn);
  }

  /** Holds back every job that needs consent, or stops doing so, while the state may be stale. */
  public void setSuspended(boolean suspended) {
    this.suspended = suspended;
    observer.onSuspension();
  }

  /** Returns the first of {@code purposes} that nothing may start on now. */
  public @Nullable String missing(List<String> purposes) {
    for (String purpose : purposes) {
      if (suspended || !isGranted(purpose)) {
        return purpose;
      }
    }
    return null;
  }

  /** Returns whether the last word on a purpose was a grant, be it held back or not. */
  public boolean isGranted(String purpose) {
    Decision decision = decisions.get(Words.normalize(purpose));
    return decision != null && decision.granted();
  }
}
