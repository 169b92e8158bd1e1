package dev.usher.demo.site;

import dev.usher.demo.http.ContentTypes;
import dev.usher.demo.vendor.Throttle;
import java.net.URI;
import java.util.function.Function;
import org.eclipse.jetty.compression.gzip.GzipCompression;
import org.eclipse.jetty.compression.server.CompressionHandler;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.ResourceHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.resource.Resource;
import org.eclipse.jetty.util.resource.ResourceFactory;

/**
 * Serves the bundles at {@code /usher/}, static files at {@code /static/}, the syntax highlighter
 * at {@code /prism/}, and the pages.
 */
public final class Site {
  private Site() {}

  /**
   * Returns a handler that declines every path that is not the site's.
   *
   * @param bundles the directory that holds usher.js
   * @param vendorOrigin tells which origin the stand-in vendors of a requested page have
   */
  public static Handler handler(
      Server server, URI bundles, Function<Request, String> vendorOrigin) {
    ResourceFactory resources = ResourceFactory.of(server);
    Handler content =
        new Handler.Sequence(
            files("/usher", resources.newResource(bundles)),
            files("/static", resources.newClassLoaderResource("site/static/")),
            files("/prism", resources.newClassLoaderResource(Bundles.prism())),
            new Pages(vendorOrigin));
    CompressionHandler compression = new CompressionHandler();
    compression.putCompression(new GzipCompression());
    compression.setHandler(withHeaders(content));
    return new Throttle(compression);
  }

  private static Handler files(String prefix, Resource directory) {
    ResourceHandler files = new ResourceHandler();
    files.setDirAllowed(false);
    files.setEtags(true);
    files.setCacheControl("no-cache");
    ContextHandler context = new ContextHandler(files, prefix);
    context.setBaseResource(directory);
    ContentTypes.OVERRIDES.forEach(context.getMimeTypes()::addMimeMapping);
    return context;
  }

  private static Handler withHeaders(Handler content) {
    return new Handler.Wrapper(content) {
      @Override
      public boolean handle(Request request, Response response, Callback callback)
          throws Exception {
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        if (Request.getPathInContext(request).equals("/usher/usher-sw.js")) {
          // Without this a worker may only control pages under its own directory.
          response.getHeaders().put("Service-Worker-Allowed", "/");
        }
        return super.handle(request, response, callback);
      }
    };
  }
}
