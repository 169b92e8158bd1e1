/** Tools for testing a plugin on the JVM. */
@NullMarked
package dev.usher.testkit;

import org.jspecify.annotations.NullMarked;
