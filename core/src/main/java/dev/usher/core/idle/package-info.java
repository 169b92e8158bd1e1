/** The arithmetic behind the {@code idle} and {@code network-idle} triggers. */
@NullMarked
package dev.usher.core.idle;

import org.jspecify.annotations.NullMarked;
