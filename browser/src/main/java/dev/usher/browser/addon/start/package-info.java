/** usher-start.js, which a page inlines. It fetches the runtime once the paint is over. */
@NullMarked
package dev.usher.browser.addon.start;

import org.jspecify.annotations.NullMarked;
