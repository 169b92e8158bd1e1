/** The engine's host in a browser, a worker or Node. Not part of the public API. */
@NullMarked
package dev.usher.browser.platform.host;

import org.jspecify.annotations.NullMarked;
