/** The little that the site and the vendors need on top of Jetty. */
@NullMarked
package dev.usher.demo.http;

import org.jspecify.annotations.NullMarked;
