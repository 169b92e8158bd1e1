/** The one table of options and settings, and the reading of values through it. */
@NullMarked
package dev.usher.browser.options;

import org.jspecify.annotations.NullMarked;
