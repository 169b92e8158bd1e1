/**
 * Usher for Java code that TeaVM compiles for the browser. Start at {@link
 * dev.usher.browser.api.Usher}.
 *
 * <p>Times are milliseconds. A call that returns a {@link dev.usher.browser.api.Pending} fails it
 * if an option is wrong; other calls throw {@link dev.usher.spi.UsherException}. Options and
 * settings are builders that change in place, and are read when they are handed to Usher.
 */
@NullMarked
package dev.usher.browser.api;

import org.jspecify.annotations.NullMarked;
