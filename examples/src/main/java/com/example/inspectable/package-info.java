/** The Java module with the whole JavaScript API, for the demo site. */
@NullMarked
package com.example.inspectable;

import org.jspecify.annotations.NullMarked;
