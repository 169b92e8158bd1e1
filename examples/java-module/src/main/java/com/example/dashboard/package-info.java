/** A page's own Java, which uses Usher's Java API. */
@NullMarked
package com.example.dashboard;

import org.jspecify.annotations.NullMarked;
