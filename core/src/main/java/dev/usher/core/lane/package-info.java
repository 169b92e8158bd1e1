/** Lanes: which queued job starts next, and when. */
@NullMarked
package dev.usher.core.lane;

import org.jspecify.annotations.NullMarked;
