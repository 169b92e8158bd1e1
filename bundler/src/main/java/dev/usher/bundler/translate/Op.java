package dev.usher.bundler.translate;

import com.google.javascript.rhino.Node;
import java.util.List;

/**
 * The JavaScript for one instruction. It is made while the program is still being discovered and
 * applied only afterwards, when facts about the whole program are known.
 */
interface Op {
  Node apply(List<Node> operands);
}
