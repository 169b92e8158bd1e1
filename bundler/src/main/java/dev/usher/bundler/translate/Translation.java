package dev.usher.bundler.translate;

import com.google.javascript.rhino.Node;

/**
 * A translated program.
 *
 * @param program the top-level statements, with Java files and lines as their positions
 * @param exports whether the program ends by assigning to {@link #RESULT}
 */
public record Translation(Node program, boolean exports) {
  /** The undeclared variable that receives the result of {@code start()}. */
  public static final String RESULT = "usher$";

  /** The undeclared variable that {@code start} gets as its argument, if it takes one. */
  public static final String MODULE_URL = "usher$url";

  /** The source file of the code that no Java line stands for. */
  public static final String GLUE = "bindings";

  /** Whether a property is a Java member, which only this program knows by name. */
  public static boolean isJavaMember(String property) {
    return property.endsWith("$field") || property.endsWith("$virtual");
  }
}
