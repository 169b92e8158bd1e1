/**
 * The engine and its jobs. Start at {@link dev.usher.core.job.Engine}.
 *
 * <p>Each call makes a {@code LiveJob} with its own trigger, consent, dependencies and order. Jobs
 * that ask for one URL share a {@code Work}, which runs each phase once, as an {@code Attempt}, for
 * whichever job gets there first. No job owns the work, so none can block or cancel it for another.
 */
@NullMarked
package dev.usher.core.job;

import org.jspecify.annotations.NullMarked;
