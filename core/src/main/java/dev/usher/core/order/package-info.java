/** Who goes first: dependencies, document order, and turns on the main thread. */
@NullMarked
package dev.usher.core.order;

import org.jspecify.annotations.NullMarked;
