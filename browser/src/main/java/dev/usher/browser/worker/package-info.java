/** The service worker, usher-sw.js. Not part of the public Java API. */
@NullMarked
package dev.usher.browser.worker;

import org.jspecify.annotations.NullMarked;
