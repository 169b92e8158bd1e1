/** The site's own origin: pages, static files and Usher's bundles. */
@NullMarked
package dev.usher.demo.site;

import org.jspecify.annotations.NullMarked;
