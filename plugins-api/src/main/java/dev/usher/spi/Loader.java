package dev.usher.spi;

import org.jspecify.annotations.Nullable;

/**
 * Loads one type of resource in two phases. Each phase is given its own {@link Request} and answers
 * it exactly once, now or later. A phase that throws, answers twice or lets the timeout pass fails
 * its own job and no other.
 */
public interface Loader {
  /**
   * Uses the network and nothing else, while the job holds a slot in its lane. This is all that a
   * prefetch runs.
   */
  void fetch(Request request);

  /**
   * Puts the resource to use, once its trigger, consent, dependencies and order allow. The answer
   * is the job's value: by default, that of {@link #fetch}.
   */
  default void apply(Request request) {
    request.done(request.fetched());
  }

  /**
   * Returns whether applying changes the page for good, as a script or a stylesheet does. Such a
   * resource is applied once for the life of the page, in order, in a task of its own and while the
   * visitor is calm; and it may be fetched before its dependencies are done.
   */
  default boolean executes() {
    return false;
  }

  /**
   * Returns whether what {@link #apply} answered with is still in effect, as a stylesheet is while
   * its link is in the document. If it is not, the next caller loads it again.
   */
  default boolean isInEffect(@Nullable Object value) {
    return true;
  }
}
