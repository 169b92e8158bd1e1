/** Building blocks for JavaScript syntax trees. */
@NullMarked
package dev.usher.bundler.js;

import org.jspecify.annotations.NullMarked;
