/** Ships Java plugins as a script of their own. See {@link dev.usher.browser.bridge.Bridge}. */
@NullMarked
package dev.usher.browser.bridge;

import org.jspecify.annotations.NullMarked;
