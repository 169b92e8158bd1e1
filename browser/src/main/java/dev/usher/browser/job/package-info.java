/** Turns the options of a call or a tag into a job for the engine. */
@NullMarked
package dev.usher.browser.job;

import org.jspecify.annotations.NullMarked;
