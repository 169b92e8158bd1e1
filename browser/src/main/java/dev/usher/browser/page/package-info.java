/** What tags, the JavaScript API and the Java API have in common. Not part of the public API. */
@NullMarked
package dev.usher.browser.page;

import org.jspecify.annotations.NullMarked;
