/** The plugins that come with Usher. They use the public SPI, and cannot reach the engine. */
@NullMarked
package dev.usher.browser.builtin;

import org.jspecify.annotations.NullMarked;
