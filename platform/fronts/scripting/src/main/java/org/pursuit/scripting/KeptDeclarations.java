package org.pursuit.scripting;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.ImportNode;
import org.codehaus.groovy.ast.ModuleNode;
import org.codehaus.groovy.ast.expr.BinaryExpression;
import org.codehaus.groovy.ast.expr.CastExpression;
import org.codehaus.groovy.ast.expr.ConstantExpression;
import org.codehaus.groovy.ast.expr.DeclarationExpression;
import org.codehaus.groovy.ast.expr.EmptyExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;

/** Makes a console entry's variables and imports outlive it, so that a script's lines work when typed one by one. */
final class KeptDeclarations extends CompilationCustomizer {
    private final Set<String> imports = new LinkedHashSet<>();
    private final Set<String> pending = new LinkedHashSet<>();

    KeptDeclarations() {
        super(CompilePhase.CONVERSION);
    }

    /** The imports so far, on one line so that an entry's line numbers stay true. */
    String preamble() {
        pending.clear();
        return imports.stream().map(line -> line + ";").collect(Collectors.joining());
    }

    /** Keeps the latest entry's imports, once it has compiled. */
    void keep() {
        imports.addAll(pending);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
        ModuleNode module = source.getAST();
        Stream.of(
                        module.getImports(),
                        module.getStarImports(),
                        module.getStaticImports().values(),
                        module.getStaticStarImports().values())
                .flatMap(Collection::stream)
                .map(ImportNode::getText)
                .forEach(pending::add);
        for (Statement statement : module.getStatementBlock().getStatements()) {
            if (statement instanceof ExpressionStatement line
                    && line.getExpression() instanceof DeclarationExpression declaration
                    && !declaration.isMultipleAssignmentDeclaration()) {
                VariableExpression variable = declaration.getVariableExpression();
                Expression value = declaration.getRightExpression() instanceof EmptyExpression
                        ? new ConstantExpression(null)
                        : declaration.getRightExpression();
                Expression assignment = new BinaryExpression(
                        new VariableExpression(variable.getName()),
                        declaration.getOperation(),
                        variable.isDynamicTyped() ? value : new CastExpression(variable.getOriginType(), value));
                assignment.setSourcePosition(declaration);
                line.setExpression(assignment);
            }
        }
    }
}
