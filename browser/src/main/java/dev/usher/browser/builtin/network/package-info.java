/** Watches the page's own requests. Not part of the public API. */
@NullMarked
package dev.usher.browser.builtin.network;

import org.jspecify.annotations.NullMarked;
