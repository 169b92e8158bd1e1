/** Translates the reachable part of a Java program into a JavaScript syntax tree. */
@NullMarked
package dev.usher.bundler.translate;

import org.jspecify.annotations.NullMarked;
