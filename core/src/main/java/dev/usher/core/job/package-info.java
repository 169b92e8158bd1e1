/**
 * The engine and its jobs. Start at {@link dev.usher.core.job.Engine}.
 *
 * <p>Each call makes a {@code LiveJob}, the state machine that joins the other packages: its
 * trigger, its consent, its lane, its order and its share of the work.
 */
@NullMarked
package dev.usher.core.job;

import org.jspecify.annotations.NullMarked;
