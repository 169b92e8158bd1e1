/** usher-inspector.js: a panel on the page's jobs, built on the JavaScript API. Not public API. */
@NullMarked
package dev.usher.browser.addon.inspector;

import org.jspecify.annotations.NullMarked;
