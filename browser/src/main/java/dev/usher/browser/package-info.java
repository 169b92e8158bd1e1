/** The entry point of usher.js. The Java API is in {@code dev.usher.browser.api}. */
@NullMarked
package dev.usher.browser;

import org.jspecify.annotations.NullMarked;
