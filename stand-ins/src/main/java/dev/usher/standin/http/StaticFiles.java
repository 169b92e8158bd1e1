package dev.usher.standin.http;

import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.server.handler.ResourceHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.resource.Resource;

/** Serves directories of files. */
public final class StaticFiles {
  private StaticFiles() {}

  /** Returns the handler of a directory below {@code prefix}. */
  public static Handler at(String prefix, Resource directory) {
    ResourceHandler files = new ResourceHandler();
    files.setDirAllowed(false);
    files.setEtags(true);
    files.setCacheControl("no-cache");
    ContextHandler context = new ContextHandler(files, prefix);
    context.setBaseResource(directory);
    ContentTypes.OVERRIDES.forEach(context.getMimeTypes()::addMimeMapping);
    return context;
  }

  /** Adds the headers that a site with Usher's files at {@code /usher/} should send. */
  public static Handler withHeaders(Handler content) {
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
