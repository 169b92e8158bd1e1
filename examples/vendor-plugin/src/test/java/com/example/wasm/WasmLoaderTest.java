package com.example.wasm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.usher.testkit.FakeHost;
import dev.usher.testkit.FakeRegistry;
import dev.usher.testkit.FakeRequest;
import dev.usher.testkit.LoaderContract;
import dev.usher.testkit.LoaderFixture;
import org.junit.jupiter.api.Test;

class WasmLoaderTest extends LoaderContract {
  @Override
  protected LoaderFixture newFixture(FakeHost host) {
    return new FakeWasm(200);
  }

  @Test
  void reportsTheStatusOfAnError() {
    FakeWasm browser = new FakeWasm(503);
    FakeRequest request = FakeRequest.forUrl(new FakeHost(), "https://vendor.example/a.wasm");
    browser.loader().fetch(request);
    browser.succeed();

    assertEquals(503, request.error().status());
  }

  @Test
  void isTheLoaderOfItsExtension() {
    FakeRegistry registry = new FakeRegistry(new FakeHost()).install(new WasmPlugin());

    assertEquals(WasmLoader.class, registry.loaderOf(registry.typeOf("wasm")).getClass());
  }
}
