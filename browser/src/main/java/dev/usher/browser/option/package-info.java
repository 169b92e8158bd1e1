/** Checks what callers pass in. Not part of the public API. */
@NullMarked
package dev.usher.browser.option;

import org.jspecify.annotations.NullMarked;
