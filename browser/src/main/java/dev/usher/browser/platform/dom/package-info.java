/** The document, as the built-in plugins use it. Not part of the public API. */
@NullMarked
package dev.usher.browser.platform.dom;

import org.jspecify.annotations.NullMarked;
