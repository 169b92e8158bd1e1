/** Jobs and settings written as markup. Not part of the public API. */
@NullMarked
package dev.usher.browser.tag;

import org.jspecify.annotations.NullMarked;
