package dev.usher.core.order;

import dev.usher.core.agenda.Agenda;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.JobState;
import dev.usher.spi.UsherException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who comes {@code after} whom. An id may be waited for before any job has it. */
public final class Dependencies {
  private final Function<String, @Nullable Member> jobs;
  private final Agenda agenda;
  private final Map<String, Set<Member>> dependants = new HashMap<>();

  /** Creates an empty graph, which finds the job behind an id in {@code jobs}. */
  public Dependencies(Function<String, @Nullable Member> jobs, Agenda agenda) {
    this.jobs = jobs;
    this.agenda = agenda;
  }

  /** Links a new job to its dependencies. It fails if one has failed, or if it closes a cycle. */
  public void add(Member job, List<String> after) {
    for (String id : after) {
      Member dependency = jobs.apply(id);
      if (dependency == null || !dependency.state().isFinal()) {
        job.awaited().add(id);
        dependants.computeIfAbsent(id, key -> new LinkedHashSet<>()).add(job);
      } else if (dependency.state() != JobState.DONE) {
        throw failureOf(dependency);
      }
    }
    if (!job.awaited().isEmpty() && dependants.containsKey(job.id())) {
      failCycle(job);
    }
  }

  /** Returns whether any job waits for the one with this number. */
  public boolean isAwaited(int number) {
    return !dependants.isEmpty() && dependants.containsKey("#" + number);
  }

  /** Returns the jobs that wait for {@code job}. */
  public List<Member> dependantsOf(Member job) {
    return List.copyOf(dependants.getOrDefault(job.id(), Set.of()));
  }

  /** Unlinks a job that has ended. */
  public void remove(Member job) {
    for (String id : job.awaited()) {
      unlink(id, job);
    }
  }

  /** Returns whether all that {@code job} waits for have begun to fetch. */
  public boolean haveBegun(Member job) {
    for (String id : job.awaited()) {
      Member dependency = jobs.apply(id);
      if (dependency == null
          || dependency.state().isBefore(JobState.FETCHING)
          || dependency.error() != null) {
        return false;
      }
    }
    return true;
  }

  /** Tells the dependants of {@code job} of its new state, through the agenda. */
  public void announce(Member job) {
    Set<Member> waiting = dependants.isEmpty() ? null : dependants.get(job.id());
    JobState state = job.state();
    if (waiting == null) {
      return;
    }
    for (Member dependant : waiting) {
      agenda.add(
          () -> {
            if (state == JobState.DONE) {
              dependant.awaited().remove(job.id());
              unlink(job.id(), dependant);
            } else if (state.isFinal()
                && dependant.awaited().contains(job.id())
                && !isReplaced(job)) {
              dependant.fail(failureOf(job));
            }
            dependant.step();
          });
    }
  }

  /** A newer job with the same id, such as a tag rendered anew, takes over the dependants. */
  private boolean isReplaced(Member job) {
    Member holder = jobs.apply(job.id());
    return holder != null && holder != job;
  }

  private void unlink(String id, Member dependant) {
    Set<Member> waiting = dependants.get(id);
    if (waiting != null && waiting.remove(dependant) && waiting.isEmpty()) {
      dependants.remove(id);
    }
  }

  /** The message and cause are those of the root of the chain, however long that is. */
  private static UsherException failureOf(Member dependency) {
    UsherException error = Objects.requireNonNull(dependency.error());
    UsherException root =
        error.code() == ErrorCode.DEPENDENCY && error.reason() instanceof UsherException earlier
            ? earlier
            : error;
    return new UsherException(
        ErrorCode.DEPENDENCY,
        "Dependency \"" + dependency.id() + "\" failed: " + root.message(),
        root);
  }

  /** Searches breadth first, so that a long chain needs no stack and the path is the shortest. */
  private void failCycle(Member start) {
    Map<Member, Member> reachedFrom = new HashMap<>();
    List<Member> reached = new ArrayList<>(List.of(start));
    for (int next = 0; next < reached.size() && !reachedFrom.containsKey(start); next++) {
      Member job = reached.get(next);
      for (String id : job.awaited()) {
        Member dependency = jobs.apply(id);
        if (dependency != null
            && !dependency.state().isFinal()
            && !reachedFrom.containsKey(dependency)) {
          reachedFrom.put(dependency, job);
          reached.add(dependency);
        }
      }
    }
    List<Member> cycle = new ArrayList<>();
    String path = start.id();
    for (Member job = reachedFrom.get(start); job != null; ) {
      cycle.add(job);
      path = job.id() + " -> " + path;
      job = job == start ? null : reachedFrom.get(job);
    }
    UsherException error = new UsherException(ErrorCode.CYCLE, "Dependency cycle: " + path);
    cycle.forEach(job -> job.fail(error));
  }
}
