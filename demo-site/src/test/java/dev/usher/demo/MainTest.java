package dev.usher.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.usher.e2e.harness.Released;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @Test
  void readsThePort() {
    assertThat(Main.port()).isEqualTo(8080);
    assertThat(Main.port("--port", "0")).isZero();
    assertThat(Main.port("--port=65535")).isEqualTo(65_535);
  }

  @ParameterizedTest
  @CsvSource({
    "--port, from 0 to 65535",
    "--port http, \"http\"",
    "--port -1, \"-1\"",
    "--port=65536, \"65536\"",
    "--prot 80, unknown argument \"--prot\""
  })
  void namesABadFlag(String arguments, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Main.port(arguments.split(" ")))
        .withMessageContaining(message);
  }

  /** With --help, main returns before it looks at a port. */
  @Test
  void knowsEachReleasedFlag() throws Exception {
    assertThat(Released.names("demo-flag")).containsExactly("--port", "--help");
    assertThat(Main.port("--port", "1")).isOne();
    Main.main(new String[] {"--help"});
  }
}
