/** The {@code usher} object, and the views and plugins that pass through it. */
@NullMarked
package dev.usher.browser.jsapi;

import org.jspecify.annotations.NullMarked;
