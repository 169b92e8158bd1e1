package dev.usher.bundler;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes the twins of a file that a server can send as they are. */
final class Precompressed {
  private static final int BEST_BROTLI = 11;

  private Precompressed() {}

  static void write(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try (OutputStream gzip = new BestGzip(Files.newOutputStream(Path.of(file + ".gz")))) {
      gzip.write(bytes);
    }
    if (Brotli4jLoader.isAvailable()) {
      Files.write(
          Path.of(file + ".br"),
          Encoder.compress(bytes, new Encoder.Parameters().setQuality(BEST_BROTLI)));
    } else {
      System.err.println(
          "No " + file.getFileName() + ".br: Brotli has no encoder for this platform");
    }
  }

  private static final class BestGzip extends GZIPOutputStream {
    BestGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
