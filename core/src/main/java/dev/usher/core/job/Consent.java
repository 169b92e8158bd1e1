package dev.usher.core.job;

import dev.usher.core.text.Words;
import dev.usher.spi.Event;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the visitor has agreed to. Unknown means not granted, and letter case does not matter. */
public final class Consent {
  private final Engine engine;
  private final Map<String, Boolean> state = new LinkedHashMap<>();
  private final Set<String> granted = new HashSet<>();
  private boolean suspended;

  Consent(Engine engine) {
    this.engine = engine;
  }

  /** Returns the purposes that have been set. The map is live; do not change it. */
  public Map<String, Boolean> state() {
    return state;
  }

  /** Merges {@code changes}. Jobs that lose consent stop before this returns. */
  public void update(Map<String, Boolean> changes) {
    Set<String> withdrawn = new HashSet<>();
    changes.forEach(
        (purpose, grant) -> {
          state.put(purpose, grant);
          String name = Words.normalize(purpose);
          if (grant) {
            granted.add(name);
          } else if (granted.remove(name)) {
            withdrawn.add(name);
          }
        });
    engine.events.emit(Event.Kind.CONSENT, null, null);
    reconsider(withdrawn);
  }

  /** Holds back every job that needs consent, or stops doing so, while the state may be stale. */
  public void setSuspended(boolean suspended) {
    this.suspended = suspended;
    reconsider(new HashSet<>());
  }

  /** Returns the first of {@code purposes} that is not granted. */
  @Nullable String missing(List<String> purposes) {
    for (String purpose : purposes) {
      if (suspended || !granted.contains(Words.normalize(purpose))) {
        return purpose;
      }
    }
    return null;
  }

  private void reconsider(Set<String> withdrawn) {
    for (LiveJob job : engine.jobs()) {
      boolean lost = false;
      for (String purpose : job.spec.consent) {
        lost = lost || withdrawn.contains(Words.normalize(purpose));
      }
      if (lost && job.hasRun()) {
        engine.events.emit(Event.Kind.WITHDRAWN, job, null);
      }
      if (!job.spec.consent.isEmpty()) {
        job.step();
      }
    }
    engine.applier.poke();
  }
}
