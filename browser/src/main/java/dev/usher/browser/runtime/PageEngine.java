package dev.usher.browser.runtime;

import dev.usher.browser.job.Batch;
import dev.usher.browser.job.JobReader;
import dev.usher.browser.job.JsTriggers;
import dev.usher.browser.options.PageSettings;
import dev.usher.browser.platform.host.BrowserHost;
import dev.usher.core.job.Engine;
import dev.usher.core.lane.Lane;
import dev.usher.core.plugin.UnknownNameException;
import dev.usher.spi.Trigger;
import dev.usher.spi.Wait;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * An engine with the page's settings, and the calls that both APIs make on it. They thereby have
 * the same checks and defaults, and a Java module carries only the calls that it uses.
 */
public final class PageEngine {
  private static final String BACKGROUND_WHEN =
      "idle(duration=0, ratio=0.5, timeout=2s) then foreground";

  /** The page's settings. To change them, see {@link #configure}. */
  public final PageSettings settings = new PageSettings();

  /** The engine. */
  public final Engine engine = new Engine(new BrowserHost(), settings::find);

  /** Reads triggers as JavaScript gives them. */
  public final JsTriggers triggers = new JsTriggers(engine);

  private @Nullable Configuration configuration;
  private @Nullable ConsentSources consentSources;
  private @Nullable Trigger backgroundTrigger;

  /** Creates an engine without plugins. */
  public PageEngine() {
    engine.lane(Engine.BACKGROUND).settings().when = wait -> backgroundTrigger().arm(wait);
  }

  /** Returns a new reader of options, whose jobs share their gates. */
  public JobReader newReader() {
    return new JobReader(engine, settings, triggers);
  }

  /** Submits a source or a list of them. */
  public Batch load(@Nullable JSObject source, @Nullable JSObject options) {
    return new Batch(engine, settings).submit(source, options, newReader()::load);
  }

  /** Submits a prefetch or a list of them. */
  public Batch prefetch(@Nullable JSObject urls, @Nullable JSObject options) {
    return new Batch(engine, settings).submit(urls, options, newReader()::prefetch);
  }

  /** Changes a lane's settings, or throws and changes nothing. */
  public void configure(Lane lane, JSObject changes) {
    LaneReader.apply(engine, triggers, lane, changes);
  }

  /** Merges settings, or throws and changes nothing. */
  public void configure(@Nullable JSObject changes) {
    if (configuration == null) {
      configuration = new Configuration(engine, settings);
    }
    configuration.apply(changes);
  }

  /** Returns where consent comes from. */
  public ConsentSources consentSources() {
    if (consentSources == null) {
      consentSources = new ConsentSources(engine);
    }
    return consentSources;
  }

  /** A Java module need not have the plugins that this takes, and then does not wait. */
  private Trigger backgroundTrigger() {
    try {
      if (backgroundTrigger == null) {
        backgroundTrigger = engine.plugins().parse(BACKGROUND_WHEN);
      }
      return backgroundTrigger;
    } catch (UnknownNameException missing) {
      return Wait::fire;
    }
  }
}
