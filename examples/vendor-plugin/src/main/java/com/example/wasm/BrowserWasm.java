package com.example.wasm;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSPromise;

/** The browser's {@code fetch} and {@code WebAssembly}. */
final class BrowserWasm implements Wasm {
  @Override
  public Runnable download(
      String url,
      String integrity,
      BiConsumer<Integer, Object> onResponse,
      Consumer<Object> onError) {
    Controller controller = newController();
    follow(
        fetch(url, integrity, controller),
        response ->
            follow(
                response.arrayBuffer(),
                bytes -> onResponse.accept(response.getStatus(), bytes),
                onError),
        onError);
    return () -> controller.abort();
  }

  @Override
  public void compile(Object bytes, Consumer<Object> onModule, Consumer<Object> onError) {
    follow(compileBytes((JSObject) bytes), onModule, onError);
  }

  @Override
  public void instantiate(Object module, Consumer<Object> onExports, Consumer<Object> onError) {
    follow(
        newInstance((JSObject) module),
        instance -> onExports.accept(instance.getExports()),
        onError);
  }

  private static <T> void follow(
      JSPromise<T> promise, Consumer<? super T> onValue, Consumer<Object> onError) {
    promise.then(
        value -> {
          onValue.accept(value);
          return true;
        },
        error -> {
          onError.accept(error);
          return false;
        });
  }

  @JSBody(script = "return new AbortController();")
  private static native Controller newController();

  @JSBody(
      params = {"url", "integrity", "controller"},
      script = "return fetch(url, {integrity: integrity, signal: controller.signal});")
  private static native JSPromise<Response> fetch(
      String url, String integrity, Controller controller);

  @JSBody(params = "bytes", script = "return WebAssembly.compile(bytes);")
  private static native JSPromise<JSObject> compileBytes(JSObject bytes);

  @JSBody(params = "compiled", script = "return WebAssembly.instantiate(compiled, {});")
  private static native JSPromise<Instance> newInstance(JSObject compiled);

  private interface Controller extends JSObject {
    void abort();
  }

  private interface Response extends JSObject {
    @JSProperty
    int getStatus();

    JSPromise<JSObject> arrayBuffer();
  }

  private interface Instance extends JSObject {
    @JSProperty
    JSObject getExports();
  }
}
