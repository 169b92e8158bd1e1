package com.example.wasm;

import dev.usher.spi.Loader;
import dev.usher.testkit.LoaderFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A browser in which each step waits until the test decides how it ends. */
final class FakeWasm implements Wasm, LoaderFixture {
  private record Step(boolean isDownload, Runnable success, Consumer<Object> onError) {}

  private final Loader loader = new WasmLoader(this);
  private final List<Step> steps = new ArrayList<>();
  private final int status;
  private int instances;

  FakeWasm(int status) {
    this.status = status;
  }

  @Override
  public Runnable download(
      String url,
      String integrity,
      BiConsumer<Integer, Object> onResponse,
      Consumer<Object> onError) {
    Step step = new Step(true, () -> onResponse.accept(status, "bytes"), onError);
    steps.add(step);
    return () -> steps.remove(step);
  }

  @Override
  public void compile(Object bytes, Consumer<Object> onModule, Consumer<Object> onError) {
    steps.add(new Step(false, () -> onModule.accept("module"), onError));
  }

  @Override
  public void instantiate(Object module, Consumer<Object> onExports, Consumer<Object> onError) {
    instances++;
    steps.add(new Step(false, () -> onExports.accept("exports"), onError));
  }

  @Override
  public Loader loader() {
    return loader;
  }

  @Override
  public void succeed() {
    takeSteps().forEach(step -> step.success().run());
  }

  @Override
  public void fail() {
    takeSteps().forEach(step -> step.onError().accept("failure"));
  }

  @Override
  public int openTransfers() {
    return (int) steps.stream().filter(Step::isDownload).count();
  }

  @Override
  public int effects() {
    return instances;
  }

  private List<Step> takeSteps() {
    List<Step> taken = List.copyOf(steps);
    steps.clear();
    return taken;
  }
}
