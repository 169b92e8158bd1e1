package dev.usher.bundler;

import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;

/** Measures text as {@code gzip -9 -n} would store it. */
final class Gzip {
  private static final int HEADER_AND_TRAILER = 18;

  private Gzip() {}

  static int size(String text) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(text.getBytes(StandardCharsets.UTF_8));
    deflater.finish();
    byte[] buffer = new byte[1 << 16];
    int size = HEADER_AND_TRAILER;
    while (!deflater.finished()) {
      size += deflater.deflate(buffer);
    }
    deflater.end();
    return size;
  }
}
