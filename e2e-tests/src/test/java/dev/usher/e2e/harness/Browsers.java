package dev.usher.e2e.harness;

import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Runs a test once for each browser that its annotation names, each time on a fresh page. */
final class Browsers implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    Stream.Builder<TestTemplateInvocationContext> runs = Stream.builder();
    if (!isAnnotated(context.getTestMethod(), InChromium.class)) {
      runs.add(new Run("HtmlUnit", () -> new HtmlUnitPage(new Origins())));
    }
    if (!isAnnotated(context.getTestMethod(), InHtmlUnit.class)) {
      boolean withTabs = isAnnotated(context.getTestMethod(), WithTabs.class);
      runs.add(
          new Run(
              "Chromium",
              () ->
                  new ChromiumPage(
                      withTabs ? Chromium.withTabs() : Chromium.shared(), new Origins())));
    }
    return runs.build();
  }

  private record Run(String browser, Supplier<Page> newPage)
      implements TestTemplateInvocationContext, BeforeEachCallback, ParameterResolver {
    @Override
    public String getDisplayName(int invocationIndex) {
      return browser;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public void beforeEach(ExtensionContext context) {
      Requirements.begin(
          context.getRequiredTestClass().getSimpleName()
              + "."
              + context.getRequiredTestMethod().getName());
      Page page = newPage.get();
      // The store closes its values when the test ends, the last one first.
      store(context).put(Origins.class, page.origins);
      store(context).put(Page.class, page);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return Page.class.isAssignableFrom(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return store(context).get(Page.class);
    }

    private static ExtensionContext.Store store(ExtensionContext context) {
      return context.getStore(ExtensionContext.Namespace.create(Browsers.class));
    }
  }
}
