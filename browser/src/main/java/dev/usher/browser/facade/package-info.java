/** The JavaScript API, which usher.d.ts declares. Not part of the public Java API. */
@NullMarked
package dev.usher.browser.facade;

import org.jspecify.annotations.NullMarked;
