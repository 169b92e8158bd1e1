package dev.usher.e2e.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program that has run to its end, with all that it printed. */
public record Command(int status, String output) {
  private static final int LONGEST_MINUTES = 15;

  public static Command run(Path directory, String program, Object... arguments) {
    return run(directory, Map.of(), program, arguments);
  }

  public static Command run(
      Path directory, Map<String, String> environment, String program, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(Requirements.program(program).toString()));
    for (Object argument : arguments) {
      words.add(argument.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(directory.toFile());
    builder.environment().putAll(environment);
    try {
      return finish(builder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Returns the output, and fails unless the program succeeded. */
  public String succeeded() {
    assertThat(status).as(output).isZero();
    return output.strip();
  }

  private static Command finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Path log = Files.createTempFile("usher-command", ".log");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean ended = process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES);
      assertThat(ended).as("The end of %s\n%s", builder.command(), Files.readString(log)).isTrue();
      return new Command(process.exitValue(), Files.readString(log));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
