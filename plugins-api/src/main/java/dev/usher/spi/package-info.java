/**
 * What a plugin implements and what it is handed. Start at {@link dev.usher.spi.Plugin}.
 *
 * <p>Everything runs on one thread, the page's. Times are milliseconds.
 */
@NullMarked
package dev.usher.spi;

import org.jspecify.annotations.NullMarked;
