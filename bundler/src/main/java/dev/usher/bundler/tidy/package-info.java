/** Rewrites decompiled function bodies into the shapes that a person would write. */
@NullMarked
package dev.usher.bundler.tidy;

import org.jspecify.annotations.NullMarked;
