/** Reads the small texts of options and tags without regular expressions, which cost 35 KB. */
@NullMarked
package dev.usher.core.text;

import org.jspecify.annotations.NullMarked;
