package dev.usher.e2e.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.ChromiumPage;
import dev.usher.e2e.harness.InChromium;
import java.util.List;

class SharedEngineTest {
  @InChromium
  void allAdaptersUseTheEngineOfAClassicScript(ChromiumPage page) {
    page.open("{{usher}}<script>window.first = usher</script>");
    for (String adapter : List.of("smart-load-manager", "idle-request", "idle-resource-loader")) {
      Adapters.expose(page, adapter);
    }

    page.run(
        """
        const adapter = (name) => import(`/usher/compat/${name}.mjs`);
        new (await adapter('bufferqueue')).BufferQueue();
        new (await adapter('limitme')).default(10);
        const loader = (await adapter('async-script-loader')).default;
        const {networkIdleCallback} = await adapter('network-idle-callback');
        first.configure({networkIdle: {quiet: '600s'}});
        window.idle = await new Promise((done) => networkIdleCallback(done, {timeout: 400}));
        await first.load('{{vendor}}/a.js');
        await SmartService.create({name: 'A', url: '{{vendor}}/a.js'}).load();
        await new Promise((done) => loader([{type: 'script', url: '{{vendor}}/a.js'}], () => false, done));""");

    assertThat(page.is("usher === first && idle.didTimeout")).isTrue();
    assertThat(page.ran()).containsExactly("a");
    assertThat(page.text("first.lanes().map((lane) => lane.name).join()"))
        .contains(
            "smart-load-manager",
            "idle-request",
            "idle-resource-loader",
            "bufferqueue-",
            "limitme-");
  }
}
