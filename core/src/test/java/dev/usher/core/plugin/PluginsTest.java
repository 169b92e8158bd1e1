package dev.usher.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.usher.core.Rig;
import dev.usher.core.job.LiveJob;
import dev.usher.spi.ErrorCode;
import dev.usher.spi.Event;
import dev.usher.spi.JobState;
import dev.usher.spi.Loader;
import dev.usher.spi.Registry;
import dev.usher.spi.UsherException;
import dev.usher.spi.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PluginsTest {
  private static final RuntimeException BOOM = new IllegalStateException("boom");

  private final Rig rig = new Rig();

  private static <T> void explode(T unused) {
    throw BOOM;
  }

  private UsherException failureOf(Loader loader) {
    rig.install("vendor", registry -> registry.loader("odd", loader));
    LiveJob job = rig.load("odd", "a", spec -> spec.timeout = 100);
    LiveJob bystander = rig.task("bystander", spec -> {});
    rig.host.advance(100);
    assertThat(bystander.state()).isEqualTo(JobState.DONE);
    rig.assertAtRest();
    return job.error();
  }

  @Test
  void loaderThatThrows() {
    assertThat(failureOf(PluginsTest::explode))
        .hasMessage("Plugin \"vendor\" failed: boom")
        .hasCause(BOOM)
        .returns(ErrorCode.PLUGIN, error -> ((UsherException) error).code());
  }

  @Test
  void loaderThatNeverAnswers() {
    assertThat(failureOf(request -> {}))
        .hasMessage("No answer for https://a.example/a in 100 ms (Plugin \"vendor\")");
  }

  @Test
  void loaderThatAnswersTwice() {
    Loader twice =
        request -> {
          request.done(1);
          request.done(2);
        };
    assertThat(failureOf(twice)).hasMessage("Plugin \"vendor\" answered twice");
  }

  @Test
  void secondAnswerAfterTheEndIsLogged() {
    LiveJob job = rig.data("a");
    rig.arrive("a", "a");
    assertThat(job.state()).isEqualTo(JobState.DONE);
    assertThat(rig.host.reported().get(0)).hasMessage("Plugin \"rig\" answered twice");
  }

  @Test
  void triggerThatThrowsFailsItsJob() {
    rig.install("vendor", registry -> registry.trigger("odd", argument -> PluginsTest::explode));
    LiveJob job = rig.task("a", spec -> spec.gate = rig.gate("5s and odd"));
    assertThat(job.error()).hasMessage("Plugin \"vendor\" failed: boom").hasCause(BOOM);
    rig.assertAtRest();
  }

  @Test
  void listenerThatThrowsIsNamedAndStopsNothing() {
    rig.install("vendor", registry -> registry.listener(PluginsTest::explode));
    LiveJob job = rig.task("a", spec -> {});
    rig.host.flush();
    assertThat(job.state()).isEqualTo(JobState.DONE);
    assertThat(rig.host.reported())
        .hasSize(4)
        .allSatisfy(error -> assertThat(error).hasMessage("Plugin \"vendor\" failed: boom"));
  }

  @Test
  void removedListenerHearsNoMore() {
    List<Event> heard = new ArrayList<>();
    Runnable stop = rig.engine.listen("test", heard::add);
    rig.task("a", spec -> {});
    stop.run();
    rig.host.flush();
    assertThat(heard).isEmpty();
  }

  @Test
  void twoClaimsNameBothPlugins() {
    assertThatThrownBy(
            () -> rig.install("vendor", registry -> registry.loader("CODE", request -> {})))
        .hasMessage("Plugin \"vendor\" and Plugin \"rig\" both claim the type \"CODE\"");
    assertThatThrownBy(
            () -> rig.install("vendor", registry -> registry.trigger("now", none -> Wait::fire)))
        .hasMessageContainingAll("vendor", "rig", "trigger");
    rig.install("one", registry -> registry.extensions("code", List.of("js")));
    assertThatThrownBy(
            () -> rig.install("two", registry -> registry.extensions("data", List.of("JS"))))
        .hasMessageContainingAll("one", "two", "extension");
  }

  @Test
  void refusedPluginLeavesNothingBehind() {
    Consumer<Registry> clash =
        registry -> {
          registry.loader("fresh", request -> {});
          registry.listener(PluginsTest::explode);
          registry.loader("code", request -> {});
        };
    assertThatThrownBy(() -> rig.install("vendor", clash)).isInstanceOf(UsherException.class);
    assertThat(rig.load("fresh", "a", spec -> {}).error().code()).isEqualTo(ErrorCode.INVALID);
    rig.assertAtRest();
  }

  @Test
  void replacementIsExplicit() {
    rig.install(
        "vendor", registry -> registry.replaceLoader("code", request -> request.done("mine")));
    rig.code("a");
    rig.host.flush();
    assertThat(rig.values).containsEntry("a", "mine");
  }

  @Test
  void replacementMayComeBeforeTheOriginal() {
    rig.install("vendor", registry -> registry.replaceLoader("odd", job -> job.done("mine")));
    rig.install("original", registry -> registry.loader("odd", job -> job.done("theirs")));
    rig.load("odd", "a", spec -> {});
    rig.host.flush();
    assertThat(rig.values).containsEntry("a", "mine");
    assertThatThrownBy(() -> rig.install("third", registry -> registry.loader("odd", job -> {})))
        .hasMessageContainingAll("third", "vendor");
  }

  @Test
  void typeComesFromTheLastSegmentAlone() {
    rig.install("types", registry -> registry.extensions("code", List.of("js")));
    Plugins plugins = rig.engine.plugins();
    assertThat(plugins.typeOf("https://a.example/v1.0/A.JS?f=a.json#x.y")).isEqualTo("code");
    assertThatThrownBy(() -> plugins.typeOf("https://a.js/v1.js/file?f=/a.js"))
        .hasMessageContainingAll("Give a type", "code, data");
  }
}
