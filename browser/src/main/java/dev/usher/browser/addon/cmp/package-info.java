/** usher-cmp.js: feeds {@code usher.consent} from standard signals. Not public API. */
@NullMarked
package dev.usher.browser.addon.cmp;

import org.jspecify.annotations.NullMarked;
