package dev.usher.testkit;

import dev.usher.spi.Loader;

/** A loader, and the fake world in which {@link LoaderContract} runs it. */
public interface LoaderFixture {
  /** Returns the loader: the same one each time. */
  Loader loader();

  /** Returns the fetch phase of a job that the loader can do: a new one each time. */
  default FakeRequest newRequest(FakeHost host) {
    return FakeRequest.forUrl(host, "https://vendor.example/resource");
  }

  /** Lets each step that the loader is now waiting for succeed. */
  void succeed();

  /** Lets each step that the loader is now waiting for fail, a download as if it were cut off. */
  void fail();

  /** Returns how many downloads the loader has begun that have neither ended nor been aborted. */
  int openTransfers();

  /** Returns how often the loader has changed the page or run the resource's code. */
  int effects();
}
