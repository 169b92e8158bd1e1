package dev.usher.bundler.minify;

import com.google.javascript.jscomp.BlackHoleErrorManager;
import com.google.javascript.jscomp.CompilationLevel;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.CompilerOptions;
import com.google.javascript.jscomp.CustomPassExecutionTime;
import com.google.javascript.jscomp.PropertyRenamingPolicy;
import com.google.javascript.jscomp.SourceFile;
import com.google.javascript.jscomp.SourceMap;
import com.google.javascript.jscomp.VariableRenamingPolicy;
import com.google.javascript.jscomp.WarningLevel;
import com.google.javascript.jscomp.parsing.parser.FeatureSet;
import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.JSDocInfo;
import com.google.javascript.rhino.Node;
import dev.usher.bundler.js.Js;
import dev.usher.bundler.js.Trees;
import dev.usher.bundler.translate.Translation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Runs Closure Compiler on a translated program, and prints the result as a script or a module. */
public final class Minifier {
  /**
   * Has Chromium compile every function while the file downloads, off the main thread, and not each
   * one on the main thread at its first call.
   */
  private static final String EAGER = "//# allFunctionsCalledOnLoad\n";

  private static final String PROLOGUE = "(()=>{\"use strict\";";

  /** Printed code, and its source map. */
  public record Output(String code, String map) {}

  private final Compiler compiler = new Compiler(new BlackHoleErrorManager());
  private final Node script;
  private final Map<String, String> sources;

  /**
   * Optimises a program, whose tree it consumes.
   *
   * @param readable keeps names and indentation
   * @param sources the text of Java files by name, for the source map
   */
  public Minifier(Translation translation, boolean readable, Map<String, String> sources) {
    this.sources = sources;
    Node program = translation.program();
    SourceFile externs = SourceFile.fromCode("externs", Externs.of(program));
    CompilerOptions options = options(readable);
    // Handing over the tree instead of text keeps the Java positions for the source map.
    options.addCustomPass(
        CustomPassExecutionTime.BEFORE_CHECKS,
        (unused, root) -> {
          Node target = Trees.last(root);
          Trees.takeChildren(program).forEach(target::addChildToBack);
          target.children().forEach(Minifier::keepIfItReturnsEarly);
          target.putProp(Node.FEATURE_SET, FeatureSet.ES2020);
          Trees.find(target, Node::isFunction).forEach(compiler::reportChangeToChangeScope);
          compiler.reportChangeToChangeScope(target);
        });
    compiler.compile(List.of(externs), List.of(SourceFile.fromCode(Translation.GLUE, "")), options);
    if (compiler.hasErrors()) {
      throw new IllegalStateException("Closure Compiler failed: " + compiler.getErrors());
    }
    script = Trees.last(Trees.last(compiler.getRoot()));
    if (!readable) {
      Node functions = Arrows.rewrite(script);
      Spelling.apply(script);
      Declarations.apply(script, functions);
      Sequences.apply(script);
      Renaming.members(script, translation.holders());
      Ordering.apply(functions);
      Renaming.variables(script);
    }
  }

  /** Inlined, such a function needs a label and a variable, which cost more than its name. */
  private static void keepIfItReturnsEarly(Node statement) {
    if (statement.isFunction()) {
      Node body = Trees.last(statement);
      if (Trees.contains(
          body,
          n ->
              n.isReturn()
                  && n.getParent() != body
                  && !Trees.isInside(n, body, Node::isFunction))) {
        JSDocInfo.Builder annotations = JSDocInfo.builder();
        annotations.recordNoInline();
        statement.setJSDocInfo(annotations.build());
      }
    }
  }

  private static CompilerOptions options(boolean readable) {
    CompilerOptions options = new CompilerOptions();
    CompilationLevel.ADVANCED_OPTIMIZATIONS.setOptionsForCompilationLevel(options);
    WarningLevel.QUIET.setOptionsForWarningLevel(options);
    options.setLanguageIn(CompilerOptions.LanguageMode.ECMASCRIPT_2020);
    options.setLanguageOut(CompilerOptions.LanguageMode.NO_TRANSPILE);
    options.setCheckTypes(false);
    options.setClosurePass(false);
    options.setRewritePolyfills(false);
    options.setPreventLibraryInjection(true);
    options.setEmitUseStrict(false);
    // Leaves = and < unescaped in strings; the printer still breaks up </script.
    options.setTrustedStrings(true);
    options.setOutputCharset(StandardCharsets.US_ASCII);
    options.setLineLengthThreshold(Integer.MAX_VALUE);
    options.setSourceMapOutputPath("unused");
    options.setSourceMapDetailLevel(SourceMap.DetailLevel.ALL);
    options.setExtractPrototypeMemberDeclarations(false);
    options.setPropertyRenaming(PropertyRenamingPolicy.OFF);
    // Lets Closure inline functions that contain closures, though still never into a loop.
    options.setAssumeClosuresOnlyCaptureReferences(true);
    if (readable) {
      options.setVariableRenaming(VariableRenamingPolicy.OFF);
      options.setInlineFunctions(CompilerOptions.Reach.NONE);
      options.setInlineVariables(CompilerOptions.Reach.LOCAL_ONLY);
      options.setInlineConstantVars(false);
      options.setOptimizeCalls(false);
      options.setCoalesceVariableNames(false);
      options.setPrettyPrint(true);
    }
    return options;
  }

  /** Prints a classic script, which declares no global. */
  public Output script(String file, String banner) {
    return print(classic(), file, banner + EAGER + PROLOGUE, "})()");
  }

  /** Prints a classic script without any comment, for a page to paste in. */
  public Output inline(String file) {
    Output output = print(classic(), file, PROLOGUE, "})()");
    return new Output(output.code().substring(0, output.code().lastIndexOf("\n//#")), output.map());
  }

  private Node classic() {
    Node classic = script.cloneTree();
    for (Node result : Trees.mentions(classic, Translation.RESULT)) {
      Node assignment = Trees.parent(result);
      assignment.replaceWith(Trees.last(assignment).detach());
    }
    Trees.mentions(classic, Translation.MODULE_URL).forEach(url -> url.replaceWith(IR.nullNode()));
    return classic;
  }

  /** Prints a module whose default export is the result of {@code start()}. */
  public Output module(String file, String banner) {
    String result = Translation.RESULT;
    Node module = script.cloneTree();
    for (Node url : Trees.mentions(module, Translation.MODULE_URL)) {
      url.replaceWith(Js.property(IR.importMeta(), "url"));
    }
    return print(module, file, banner + "var " + result + ";", "export default " + result);
  }

  private Output print(Node tree, String file, String prefix, String suffix) {
    SourceMap map = compiler.getSourceMap();
    map.reset();
    Trees.inheritPositions(tree);
    Compiler.CodeBuilder code = new Compiler.CodeBuilder();
    compiler.toSource(code, new Compiler.ScriptNodeLicensesOnlyTracker(compiler), 0, tree);
    map.setWrapperPrefix(prefix);
    sources.forEach(map::addSourceFile);
    StringBuilder json = new StringBuilder();
    try {
      map.appendTo(json, file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String link = "\n//# sourceMappingURL=" + file + ".map\n";
    return new Output(prefix + code + suffix + link, json.toString());
  }

  /** A program as text, before any optimisation. */
  public static String listing(Translation translation) {
    Compiler printer = new Compiler(new BlackHoleErrorManager());
    printer.initOptions(options(true));
    return printer.toSource(translation.program());
  }
}
