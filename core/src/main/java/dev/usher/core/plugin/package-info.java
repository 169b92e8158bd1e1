/** What the installed plugins have claimed. */
@NullMarked
package dev.usher.core.plugin;

import org.jspecify.annotations.NullMarked;
