package com.example.wasm;

import dev.usher.spi.ErrorCode;
import dev.usher.spi.Loader;
import dev.usher.spi.Request;
import dev.usher.spi.UsherException;
import java.util.Objects;
import java.util.function.Consumer;

/** Downloads and compiles a WebAssembly module, then instantiates it. The value is its exports. */
final class WasmLoader implements Loader {
  private final Wasm wasm;

  WasmLoader(Wasm wasm) {
    this.wasm = wasm;
  }

  @Override
  public void fetch(Request request) {
    String url = request.url();
    if (url == null) {
      throw UsherException.invalid("source", "inline content", "the URL of a module");
    }
    Runnable abort =
        wasm.download(
            url,
            request.attributes().getOrDefault("integrity", ""),
            (status, bytes) -> {
              if (status >= 400) {
                request.fail(UsherException.http(url, status, 0));
              } else {
                wasm.compile(bytes, request::done, failure(request, ErrorCode.INVALID, "compile"));
              }
            },
            failure(request, ErrorCode.NETWORK, "download"));
    request.onCancel(abort);
  }

  @Override
  public void apply(Request request) {
    Object module = Objects.requireNonNull(request.fetched());
    wasm.instantiate(module, request::done, failure(request, ErrorCode.INVALID, "instantiate"));
  }

  /** A module can run code as it starts, so it gets a script's care: once, in order, when calm. */
  @Override
  public boolean executes() {
    return true;
  }

  private static Consumer<Object> failure(Request request, ErrorCode code, String step) {
    return cause ->
        request.fail(new UsherException(code, "Could not " + step + " " + request.url(), cause));
  }
}
