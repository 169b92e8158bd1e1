package dev.usher.browser.api;

import java.util.ArrayList;
import java.util.List;

/**
 * Several loads, from {@link Load#all(List)}. Its options go to each item that lacks them, except
 * that {@code id}, {@code present}, {@code ready}, {@code stubs} and {@code onProgress} speak of
 * the whole.
 *
 * @param <T> the type that the values share
 */
public final class LoadList<T> extends LoadOptions<LoadList<T>> {
  final List<Load<? extends T>> items = new ArrayList<>();

  LoadList(List<? extends Load<? extends T>> items) {
    for (Load<? extends T> item : Values.required("list", items)) {
      this.items.add(Values.required("load", item));
    }
  }
}
