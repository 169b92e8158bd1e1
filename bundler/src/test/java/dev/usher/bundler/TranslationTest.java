package dev.usher.bundler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.usher.bundler.samples.Constants;
import dev.usher.bundler.samples.Containers;
import dev.usher.bundler.samples.ControlFlow;
import dev.usher.bundler.samples.Exceptions;
import dev.usher.bundler.samples.Foreign;
import dev.usher.bundler.samples.Lifetimes;
import dev.usher.bundler.samples.Refused;
import dev.usher.bundler.samples.Types;
import dev.usher.bundler.samples.Values;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
  @TempDir Path target;

  @ParameterizedTest
  @ValueSource(
      classes = {
        ControlFlow.class,
        Values.class,
        Constants.class,
        Containers.class,
        Types.class,
        Exceptions.class,
        Lifetimes.class
      })
  void aSampleSaysWhatItSaysOnTheJvm(Class<?> sample) throws Exception {
    String expected = (String) sample.getMethod("start").invoke(null);

    assertThat(expected.lines()).hasSizeGreaterThan(20);
    assertThat(new Builds(target).result(sample)).isEqualTo(expected);
  }

  @Test
  void javaScriptValuesCrossAsTheyAre() throws Exception {
    assertThat(new Builds(target).result(Foreign.class).lines())
        .containsExactly(
            "true",
            "n7",
            "evaluated a",
            "evaluated b",
            "baa",
            "object:number:1,number:2",
            "number:0 false 0",
            "string: false ",
            "object:null true null",
            "undefined:undefined true undefined",
            "true false",
            "false true",
            "click",
            "object:undefined:undefined,number:2",
            "undefined:undefined",
            "object:null number:1 object:null true");
  }

  @Test
  void oneBuildNamesEveryRefusalAndItsCallers() {
    assertThatThrownBy(() -> new Builds(target).run("a.js " + Refused.class.getName() + " 9999"))
        .isInstanceOf(BuildFailure.class)
        .hasMessageFindingMatch(
            "String.format\\(String, Object\\[]\\) is not available.*\\s+"
                + "at \\S+Refused.format\\(Refused.java:\\d+\\)\\s+at \\S+Refused.main")
        .hasMessageContainingAll(
            "java.lang.String.split(String) is not available",
            "java.lang.Double.parseDouble(String) is not available",
            "java.util.List.stream() is not available",
            "long and float are not available",
            "can only be looped over or copied",
            "Refused$Point has its own equals",
            "write a toString for dev.usher.bundler.samples.Refused$Point",
            "the text of a java.util.HashMap is not available",
            "Refused$Endless cannot be a java.lang.Iterable",
            "class literals and reflection are not available");
  }
}
