package dev.usher.bundler.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

public final class Types {
  private static final Log LOG = new Log();
  private static final int AFTER_OTHER = Other.VALUES.size() + 1;

  private Types() {}

  static final class Other {
    static final List<String> VALUES = List.of("a", "b");
  }

  public interface Shape {
    int area();

    default String describe() {
      return "shape " + area();
    }
  }

  abstract static class Base implements Shape {
    int calls;
    boolean flag;
    String note;
    Shape next;
    private final String name;

    Base(String name) {
      this.name = name;
    }

    @Override
    public String describe() {
      return name + ++calls + flag + note + (next == null) + Shape.super.describe();
    }
  }

  public static final class Square extends Base {
    private final int side;
    private final Supplier<String> self = () -> describe();

    public Square() {
      this(2);
    }

    Square(int side) {
      super("square");
      this.side = side;
      if (side > 2) {
        return;
      }
      note = "small";
    }

    @Override
    public int area() {
      return side * side;
    }

    @Override
    public String toString() {
      return self.get();
    }
  }

  record Box(int width, int height) implements Shape {
    Box {
      width = Math.abs(width);
    }

    @Override
    public int area() {
      return width * height;
    }
  }

  enum Plain {
    ONE,
    TWO,
    THREE;

    boolean isLast() {
      return this == THREE;
    }
  }

  enum Rich {
    PLUS("+") {
      @Override
      int apply(int a) {
        return a + values().length;
      }
    },
    SAME("=");

    final String sign;

    Rich(String sign) {
      this.sign = sign;
    }

    int apply(int a) {
      return a;
    }
  }

  final class Inner {
    int read() {
      return secret++;
    }
  }

  private int secret = 4;

  public static String start() {
    List<Shape> shapes = new ArrayList<>(List.of(new Square(3), new Box(-2, 5), () -> AFTER_OTHER));
    ServiceLoader.load(Shape.class).forEach(shapes::add);
    for (Shape shape : shapes) {
      LOG.say(shape.describe())
          .say(shape instanceof Base)
          .say(shape instanceof Box b && b.width > 1);
    }
    for (Object thing : new Object[] {shapes.get(2), shapes.get(1), "text", null}) {
      LOG.say(thing instanceof Shape);
    }
    LOG.say("" + new Square());
    Inner inner = new Types().new Inner();
    LOG.say(inner.read() + inner.read());
    enums();
    closures(3);
    return LOG.toString();
  }

  private static void enums() {
    for (Plain plain : Plain.values()) {
      LOG.say(plain + plain.name() + plain.ordinal() + plain.isLast() + plain.compareTo(Plain.TWO));
      switch (plain) {
        case THREE -> LOG.say("three");
        case ONE -> LOG.say("one");
        default -> LOG.say(Plain.valueOf("TWO") == plain);
      }
    }
    for (Rich rich : Rich.values()) {
      LOG.say(rich + rich.name() + rich.ordinal() + rich.sign + rich.apply(1));
      LOG.say(
          switch (rich) {
            case SAME -> Rich.valueOf("PLUS").sign;
            case PLUS -> "plus";
          });
    }
  }

  private static void closures(int limit) {
    List<IntSupplier> later = new ArrayList<>();
    int start = limit;
    later.add(() -> start);
    for (; limit > 0; limit--) {
      int now = limit;
      later.add(() -> now * 10);
      later.add(
          () -> {
            int copy = now;
            while (copy < 5) {
              copy += 2;
            }
            return copy;
          });
    }
    for (String word : List.of("x", "yy")) {
      later.add(word::length);
    }
    Function<Integer, Function<Integer, Shape>> curried = a -> b -> new Box(a, b + start);
    Function<Integer, Square> make = Square::new;
    later.add(curried.apply(2).apply(3)::area);
    later.add(make.apply(7)::area);
    later.forEach(supplier -> LOG.say(supplier.getAsInt() + " " + supplier.getAsInt()));
  }
}
