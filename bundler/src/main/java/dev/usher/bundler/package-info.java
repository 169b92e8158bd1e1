/** The build tool that turns compiled Java classes into small scripts. */
@NullMarked
package dev.usher.bundler;

import org.jspecify.annotations.NullMarked;
