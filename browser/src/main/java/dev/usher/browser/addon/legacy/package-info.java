/** usher-legacy.js: ready events and {@code document.write} for late scripts. Not public API. */
@NullMarked
package dev.usher.browser.addon.legacy;

import org.jspecify.annotations.NullMarked;
