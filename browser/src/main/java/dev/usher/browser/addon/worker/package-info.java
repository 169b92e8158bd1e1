/** The service worker, usher-sw.js. Not part of the public Java API. */
@NullMarked
package dev.usher.browser.addon.worker;

import org.jspecify.annotations.NullMarked;
