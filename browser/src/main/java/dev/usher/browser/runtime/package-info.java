/** What the tags, the JavaScript API and the Java API share: an engine with its settings. */
@NullMarked
package dev.usher.browser.runtime;

import org.jspecify.annotations.NullMarked;
