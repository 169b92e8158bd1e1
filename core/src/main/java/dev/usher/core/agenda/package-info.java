/** Runs other people's code at a safe moment. */
@NullMarked
package dev.usher.core.agenda;

import org.jspecify.annotations.NullMarked;
