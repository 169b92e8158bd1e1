/** Arming triggers, combining them, and their grammar. */
@NullMarked
package dev.usher.core.trigger;

import org.jspecify.annotations.NullMarked;
