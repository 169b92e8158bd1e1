/** What the visitor has agreed to. */
@NullMarked
package dev.usher.core.consent;

import org.jspecify.annotations.NullMarked;
