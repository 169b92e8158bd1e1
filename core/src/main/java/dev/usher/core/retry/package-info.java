/** Where and when a job tries again. Nothing here schedules anything. */
@NullMarked
package dev.usher.core.retry;

import org.jspecify.annotations.NullMarked;
