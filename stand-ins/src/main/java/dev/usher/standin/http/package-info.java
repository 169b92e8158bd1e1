/** The little that the site and the vendors need on top of Jetty. */
@NullMarked
package dev.usher.standin.http;

import org.jspecify.annotations.NullMarked;
