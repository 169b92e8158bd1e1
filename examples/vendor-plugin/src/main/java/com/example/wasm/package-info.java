/** A vendor's plugin for Usher. Start at {@link com.example.wasm.WasmPlugin}. */
@NullMarked
package com.example.wasm;

import org.jspecify.annotations.NullMarked;
