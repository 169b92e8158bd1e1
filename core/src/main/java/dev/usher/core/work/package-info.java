/**
 * The downloads and executions behind jobs.
 *
 * <p>Jobs that ask for one resource each hold a {@code Share} of one {@code Work}, which runs each
 * phase as an {@code Attempt}. No job owns an attempt, so none can block, cancel or time it out for
 * another.
 */
@NullMarked
package dev.usher.core.work;

import org.jspecify.annotations.NullMarked;
