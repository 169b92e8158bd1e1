package dev.usher.browser.builtin;

import dev.usher.spi.Plugin;

/** A plugin that only registers names, and so need not be installed until one of them is needed. */
public interface BuiltIn extends Plugin {}
