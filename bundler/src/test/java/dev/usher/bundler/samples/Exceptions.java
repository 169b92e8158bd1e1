package dev.usher.bundler.samples;

import java.util.List;

public final class Exceptions {
  private static final Log LOG = new Log();

  private Exceptions() {}

  static class Coded extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final int code;

    Coded(int code, Throwable cause) {
      super("code " + code, cause);
      this.code = code;
    }
  }

  static final class Special extends Coded {
    private static final long serialVersionUID = 1L;

    Special() {
      super(9, new IllegalStateException());
    }
  }

  public static String start() {
    for (int kind = 0; kind < 6; kind++) {
      try {
        LOG.say(classify(kind)).say(progress(kind)).say(cleanup(kind));
      } catch (Throwable e) {
        LOG.say(e.getMessage()).say(e instanceof RuntimeException).say(e instanceof Coded);
      }
    }
    for (int kind : List.of(0, 1, 3)) {
      try (AutoCloseableLog log = new AutoCloseableLog()) {
        fail(kind);
        log.close();
      } catch (RuntimeException e) {
        continue;
      }
      LOG.say("passed " + kind);
    }
    return LOG.toString();
  }

  static final class AutoCloseableLog implements AutoCloseable {
    @Override
    public void close() {
      LOG.say("closed");
    }
  }

  private static int fail(int kind) {
    return switch (kind) {
      case 1 -> throw new Coded(1, null);
      case 2 -> throw new Special();
      case 3 -> throw new IllegalArgumentException("argument " + kind);
      case 4 -> throw new IllegalStateException("state");
      case 5 -> throw new Error("fatal");
      default -> kind;
    };
  }

  private static String classify(int kind) {
    try {
      return "returned " + fail(kind);
    } catch (Special e) {
      return "special " + e.code + e.getCause().getMessage();
    } catch (Coded | IllegalArgumentException e) {
      return e.getMessage() + (e.getCause() == null);
    } catch (RuntimeException e) {
      return "other " + e.getMessage();
    }
  }

  private static String progress(int kind) {
    String step = "start";
    String saved = "saved" + kind;
    try {
      fail(kind == 1 ? 1 : 0);
      step = saved;
      fail(kind == 2 ? 2 : 0);
      step = "third";
      try {
        fail(kind);
      } catch (IllegalArgumentException e) {
        step = "inner";
        fail(4);
      }
      step = "done";
    } catch (RuntimeException e) {
      step += "!";
    }
    return step;
  }

  private static int cleanup(int kind) {
    try {
      if (kind == 0) {
        return -1;
      }
      return fail(kind);
    } finally {
      LOG.say("finally");
    }
  }
}
