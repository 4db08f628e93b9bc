package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes parsed GLSL as WGSL, with its names, comments and layout. Uniforms are left for the caller to declare, a
 * sampler2D as a texture and a sampler. The inputs and outputs of a stage become private variables.
 */
public final class WgslTranslator {
    private static final String INVERSE = """

            fn inverse(m: mat3x3f) -> mat3x3f {
                return transpose(mat3x3f(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]))) * (1.0 / determinant(m));
            }
            """;

    private final Types types = new Types();
    private final Map<String, List<Boolean>> byReference = new HashMap<>();
    private final Map<String, String> renamed = new HashMap<>();
    private final WgslExpressions expressions = new WgslExpressions(types, byReference, renamed);

    /** The variables that the current function changes. */
    private Set<String> changed = Set.of();

    private WgslTranslator() {}

    /** Translates what the {@code entries} reach. {@code names} gives what to write for some global variables. */
    public static String translate(ShaderText glsl, Set<String> entries, Map<String, String> names) {
        return translate(Constants.settle(glsl, entries), names);
    }

    /** Translates a plugin's text, and leaves the lines of its conditionals in the result for the plugin to decide. */
    public static String translateWithConditionals(ShaderText glsl) {
        return translate(Constants.settleValues(glsl), Map.of());
    }

    private static String translate(List<Declaration> declarations, Map<String, String> names) {
        WgslTranslator translator = new WgslTranslator();
        translator.renamed.putAll(names);
        String text = declarations.stream().map(translator::declaration).collect(joining());
        return ShaderInterface.withoutDefines(text.stripLeading()).replaceAll("\n{3,}", "\n\n")
                + (text.contains("inverse(") ? INVERSE : "");
    }

    private String declaration(Declaration declaration) {
        String comment = declaration.commentAbove().stream()
                .map(line -> line.text() + "\n")
                .collect(joining());
        Line head = declaration.head();
        if (!head.directive().isEmpty()
                && (declaration.kind() != Declaration.Kind.MACRO
                        || head.macroValue().isEmpty())) {
            return comment + head.text() + "\n";
        }
        if (declaration.kind() == Declaration.Kind.MACRO) {
            types.declare(head.macro(), head.macroValue().matches("-?\\d+") ? "int" : "float");
            return comment + "const " + head.macro() + " = " + head.macroValue() + ";\n";
        }
        StringBuilder inputs = new StringBuilder();
        for (Variable variable : declaration.variables()) {
            if (variable.array()) {
                throw head.error("cannot translate an array to WGSL");
            }
            types.declare(variable.name(), variable.type());
            if (variable.storage().matches("in|out")) {
                inputs.append("var<private> " + variable.name() + ": " + WgslNames.type(variable.type()) + ";\n");
            }
        }
        if (declaration.variables().stream()
                .anyMatch(variable -> variable.storage().matches("uniform|in|out"))) {
            return inputs.toString();
        }
        return Parser.parse(declaration).rewritten(part -> switch (part.kind()) {
            case STRUCT -> struct(part);
            case FUNCTION -> {
                note(part);
                yield types.inScope(() -> function(part));
            }
            default -> variables(part, part.firstToken().equals("const") ? "const" : "var<private>");
        });
    }

    private String struct(Node struct) {
        String name = struct.tokens().get(1).text();
        types.declare(name + "()", name);
        struct.parts().stream()
                .filter(field -> field.kind() != Node.Kind.DIRECTIVE)
                .forEach(field -> types.declare(name + ".", field));
        String text = struct.rewritten(field -> field.kind() == Node.Kind.DIRECTIVE
                ? field.text()
                : field.parts().stream()
                        .skip(1)
                        .map(each -> typed(field, each) + ",")
                        .collect(joining(" ")));
        return text.substring(0, text.length() - 1);
    }

    private static String typed(Node variables, Node declarator) {
        if (declarator.firstToken().equals("[")) {
            throw declarator.error("cannot translate an array to WGSL");
        }
        return WgslNames.identifier(declarator.parts().get(0).text()) + ": "
                + WgslNames.type(variables.parts().get(0).text());
    }

    private static List<Node> parameters(Node function) {
        return function.parts().get(2).parts().stream()
                .filter(each -> each.parts().size() > 1)
                .toList();
    }

    private static boolean isReference(Node parameter) {
        return parameter.firstToken().endsWith("out");
    }

    /** Notes a function's result and parameters for those that call it. */
    private void note(Node function) {
        String name = function.parts().get(1).text();
        types.declare(name + "()", function.parts().get(0).text());
        byReference.put(
                name,
                parameters(function).stream().map(WgslTranslator::isReference).toList());
    }

    private String function(Node function) {
        changed = changedIn(function);
        List<String> parameters = new ArrayList<>();
        StringBuilder copies = new StringBuilder();
        Map<String, String> outer = new HashMap<>(renamed);
        for (Node parameter : parameters(function)) {
            types.declare("", parameter);
            String glsl = parameter.parts().get(0).text();
            String given = parameter.parts().get(1).text();
            String name = WgslNames.identifier(given);
            String type = WgslNames.type(glsl);
            if (isReference(parameter)) {
                renamed.put(given, "(*" + name + ")");
                parameters.add(name + ": ptr<function, " + type + ">");
            } else if (changed.contains(given)) {
                // WGSL's parameters cannot be changed.
                copies.append("\n    var " + name + " = " + given + "Given;");
                parameters.add(given + "Given: " + type);
            } else {
                parameters.add(typed(parameter, parameter.parts().get(1))
                        + (glsl.startsWith("sampler")
                                ? ", " + WgslNames.sampler(given) + ": " + WgslNames.samplerType(glsl)
                                : ""));
            }
        }
        String result = function.parts().get(0).text();
        String head = "fn " + WgslNames.identifier(function.parts().get(1).text()) + "(" + String.join(", ", parameters)
                + ")" + (result.equals("void") ? "" : " -> " + WgslNames.type(result));
        // WGSL has no prototypes, and needs none.
        String text = function.parts().size() < 4
                ? "// " + head
                : head + " {" + copies + statement(function.parts().get(3)).substring(1);
        renamed.clear();
        renamed.putAll(outer);
        return text;
    }

    private Set<String> changedIn(Node function) {
        Stream<Node> assigned = Stream.of(Node.Kind.BINARY, Node.Kind.PREFIX, Node.Kind.POSTFIX)
                .flatMap(function::all)
                .filter(Node::isAssignment)
                .map(each -> each.parts().get(0));
        Stream<Node> passed = function.all(Node.Kind.CALL).flatMap(call -> {
            List<Boolean> references =
                    byReference.getOrDefault(call.parts().get(0).text(), List.of());
            return IntStream.range(0, references.size())
                    .filter(references::get)
                    .mapToObj(call.parts().get(1).parts()::get);
        });
        return Stream.concat(assigned, passed)
                .flatMap(target -> target.all(Node.Kind.NAME).limit(1))
                .map(Node::text)
                .collect(toSet());
    }

    /** @param keyword empty to choose between {@code let} and {@code var} */
    private String variables(Node variables, String keyword) {
        types.declare("", variables);
        return variables.parts().stream()
                .skip(1)
                .map(each -> {
                    boolean set = each.firstToken().equals("=");
                    String chosen = set && !changed.contains(each.parts().get(0).text()) ? "let" : "var";
                    return (keyword.isEmpty() ? chosen : keyword) + " " + typed(variables, each)
                            + (set ? " = " + expressions.write(each.parts().get(1)) : "") + ";";
                })
                .collect(joining(" "));
    }

    private String statement(Node node) {
        List<Node> parts = node.parts();
        return switch (node.kind()) {
            case BLOCK -> types.inScope(() -> node.rewritten(this::statement));
            case VARIABLES -> variables(node, "");
            case IF ->
                node.rewritten(part -> part.kind() == Node.Kind.PARENTHESES
                        ? expressions.write(part)
                        : part.kind() == Node.Kind.IF && parts.indexOf(part) == 2 ? statement(part) : block(part));
            case WHILE, FOR ->
                types.inScope(() -> node.rewritten(
                        part -> part.equals(parts.get(parts.size() - 1)) ? block(part) : statement(part)));
            case DO -> {
                String body = block(parts.get(0));
                String indent = body.substring(Math.max(0, body.lastIndexOf('\n')), body.length() - 1);
                yield "loop " + body.substring(0, body.length() - 1) + "    continuing { break if !"
                        + expressions.write(parts.get(1)) + "; }" + (indent.isBlank() ? indent : " ") + "}";
            }
            case SWITCH -> throw node.error("cannot translate switch to WGSL; use if");
            default -> expressions.write(node);
        };
    }

    private String block(Node node) {
        return node.kind() == Node.Kind.BLOCK ? statement(node) : "{ " + statement(node) + " }";
    }
}
