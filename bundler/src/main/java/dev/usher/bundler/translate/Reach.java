package dev.usher.bundler.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;

/** The methods that the entry point can reach, who calls each, and what was refused on the way. */
final class Reach {
  /** A place in the program; the entry point is called from a place without a method. */
  record Place(@Nullable MethodReference method, @Nullable TextLocation location) {}

  private final Map<MethodReference, Place> callers = new LinkedHashMap<>();
  private final Map<MethodReference, Set<MethodReference>> callees = new HashMap<>();
  private final Deque<MethodReference> pending = new ArrayDeque<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private final List<Runnable> checks = new ArrayList<>();
  private Place here = new Place(null, null);

  Place here() {
    return here;
  }

  /** Does the work of one place, and notes a refusal so that one build reports them all. */
  void at(Place place, Runnable work) {
    Place before = here;
    here = place;
    try {
      work.run();
    } catch (Unsupported e) {
      problems.add(e.getMessage() + trace(place));
    } finally {
      here = before;
    }
  }

  /** Runs a check for the present place once the whole program is known. */
  void checkLater(Runnable check) {
    Place place = here;
    checks.add(() -> at(place, check));
  }

  /** Notes a method that may run while the present one does. */
  void call(MethodReference method) {
    mention(method);
    callees.computeIfAbsent(here.method(), unused -> new LinkedHashSet<>()).add(method);
  }

  /** Notes a method that may run later. */
  void mention(MethodReference method) {
    if (callers.putIfAbsent(method, here) == null) {
      pending.add(method);
    }
  }

  @Nullable MethodReference next() {
    return pending.poll();
  }

  boolean isDone() {
    return pending.isEmpty();
  }

  /** The static initialisers, each after those whose classes it uses. */
  List<MethodReference> initializers() {
    List<MethodReference> order = new ArrayList<>();
    List<MethodReference> found = new ArrayList<>(callers.keySet());
    Set<MethodReference> seen = new HashSet<>();
    for (int i = found.size() - 1; i >= 0; i--) {
      if (found.get(i).getName().equals("<clinit>")) {
        visit(found.get(i), seen, order);
      }
    }
    return order;
  }

  private void visit(MethodReference method, Set<MethodReference> seen, List<MethodReference> out) {
    if (seen.add(method)) {
      callees.getOrDefault(method, Set.of()).forEach(callee -> visit(callee, seen, out));
      if (method.getName().equals("<clinit>")) {
        out.add(method);
      }
    }
  }

  void failOnProblems() {
    checks.forEach(Runnable::run);
    if (!problems.isEmpty()) {
      throw new Unsupported(String.join("\n", problems));
    }
  }

  private String trace(Place start) {
    StringBuilder trace = new StringBuilder();
    for (Place at = start; at != null && at.method() != null; at = callers.get(at.method())) {
      trace.append("\n    at ").append(at.method().getClassName());
      trace.append('.').append(at.method().getName());
      TextLocation location = at.location();
      if (location != null && location.getFileName() != null) {
        trace.append('(').append(location.getFileName().replaceFirst(".*/", ""));
        trace.append(':').append(location.getLine()).append(')');
      }
    }
    return trace.toString();
  }
}
