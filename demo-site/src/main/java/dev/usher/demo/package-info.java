/** The demo server and its command line. */
@NullMarked
package dev.usher.demo;

import org.jspecify.annotations.NullMarked;
