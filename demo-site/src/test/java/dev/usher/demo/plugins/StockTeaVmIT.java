package dev.usher.demo.plugins;

import dev.usher.demo.harness.InChromium;
import dev.usher.demo.harness.Page;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;

/** The same Java, compiled by TeaVM as it comes. Its strings and objects are not JavaScript's. */
class StockTeaVmIT {
  @Nested
  class Bridged extends BridgedPluginTest {
    @Override
    Fixtures fixtures() {
      return Fixtures.STOCK;
    }
  }

  @Nested
  class JavaApi extends JavaApiTest {
    @Override
    Fixtures fixtures() {
      return Fixtures.STOCK;
    }

    @Disabled("Under stock TeaVM, ConsentSources drops the answer of a source's promise")
    @InChromium
    @Override
    void consentComesFromCallsAndSources(Page page) {
      super.consentComesFromCallsAndSources(page);
    }
  }
}
