/** The built-in loaders. They are plugins like any vendor's. */
@NullMarked
package dev.usher.browser.builtin.loader;

import org.jspecify.annotations.NullMarked;
