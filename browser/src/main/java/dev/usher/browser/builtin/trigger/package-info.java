/** The built-in triggers. They are plugins like any vendor's. */
@NullMarked
package dev.usher.browser.builtin.trigger;

import org.jspecify.annotations.NullMarked;
