/** Minifies a translated program and prints it with its source map. */
@NullMarked
package dev.usher.bundler.minify;

import org.jspecify.annotations.NullMarked;
