package dev.usher.e2e.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.usher.e2e.harness.InBothBrowsers;
import dev.usher.e2e.harness.InChromium;
import dev.usher.e2e.harness.Page;
import dev.usher.e2e.harness.ScriptError;
import dev.usher.standin.http.Resources;
import java.util.Map;

class JavaScriptPluginTest extends PluginBehaviour {
  @Override
  String tags(Page page) {
    page.site().serve("/probe.js", Resources.text("plugins/probe.js").orElseThrow());
    return "{{usher}}<script src=\"/probe.js\"></script>";
  }

  @InBothBrowsers
  void phasesAndTriggersAnswerByWhatTheyReturn(Page page) {
    page.open("{{usher}}")
        .run(
            """
            usher.use({
              name: 'plain',
              loaders: {word: {
                fetch: (request) => Promise.resolve(request.content),
                apply: (request) => request.fetched === 'bad' ? Promise.reject('why') : request.fetched + '!',
              }},
              triggers: {note: (argument) => { window.noted = argument; }},
            });""");

    assertThat(page.text("usher.load({type: 'word', content: 'a', when: 'note(x y)'})"))
        .isEqualTo("a!");
    assertThat(page.text("noted")).isEqualTo("x y");
    ScriptError error = page.failure("usher.load({type: 'word', content: 'bad'})");
    assertThat(error.message()).isEqualTo("Plugin \"plain\" failed: why");
    assertThat(error.get("cause")).isEqualTo("why");
  }

  @InChromium
  void aLoaderMayBeAnInstanceOfAClass(Page page) {
    page.open("{{usher}}")
        .run(
            """
            class Counter { #count = 0; fetch() { return ++this.#count; } }
            usher.use({name: 'counter', loaders: {count: new Counter()}});""");

    assertThat(page.eval("usher.load('/a', {type: 'count'})")).isEqualTo(1);
  }

  @InChromium
  void aMalformedPluginIsRefusedWithTheCause(Page page) {
    page.open("{{usher}}");

    Map.of(
            "{loaders: {}}", "plugin name",
            "{name: 'p', loader: {}}", "option \"loader\"",
            "{name: 'p', loaders: {a: {}}}", "Invalid fetch",
            "{name: 'p', loaders: {a: {extensions: ['a'], apply() {}}}}", "Invalid fetch",
            "{name: 'p', loaders: {a: {fetch() {}, extensions: ['.a']}}}", "without a dot",
            "{name: 'p', triggers: {a: 1}}", "a function",
            "{name: 'p', loaders: {script: {fetch() {}}}}", "Plugin \"p\" and Plugin \"scripts\"",
            "{name: 'p', triggers: {idle() {}}}", "Plugin \"p\" and Plugin \"idle\"")
        .forEach(
            (plugin, cause) -> {
              ScriptError error = page.failure("usher.use(" + plugin + ")");
              assertThat(error.code()).as(plugin).isEqualTo("invalid");
              assertThat(error.message()).as(plugin).contains(cause);
            });
  }
}
