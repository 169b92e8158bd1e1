/** Bindings to the JavaScript language. Not part of the public API. */
@NullMarked
package dev.usher.browser.platform.js;

import org.jspecify.annotations.NullMarked;
