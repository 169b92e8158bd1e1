/** The two structures that the JDK has only at a cost in bytes or in time. */
@NullMarked
package dev.usher.core.collection;

import org.jspecify.annotations.NullMarked;
