package org.parallaxkit.internal.glsl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes parsed GLSL as HLSL, with its names, comments and layout. A node in a material graph gets its textures as
 * arguments, not as globals, so every function that reaches a lookup is given a first parameter, {@code maps}.
 */
public final class HlslTranslator {
    private static final String MAPS = "maps";
    private static final Map<String, String> VECTORS = vectorTypes();
    private static final Map<String, String> FUNCTIONS =
            Map.of("mix", "lerp", "fract", "frac", "dFdx", "ddx", "dFdy", "ddy", "inversesqrt", "rsqrt");
    private static final Map<String, String> COMPARISONS = Map.of(
            "lessThan",
            "<",
            "lessThanEqual",
            "<=",
            "greaterThan",
            ">",
            "greaterThanEqual",
            ">=",
            "equal",
            "==",
            "notEqual",
            "!=");

    /** Names that GLSL leaves free and HLSL has a meaning for. */
    private static final Set<String> RESERVED = Set.of(
            "line",
            "linear",
            "point",
            "sample",
            "triangle",
            "vector",
            "matrix",
            "shared",
            "pass",
            "technique",
            "string",
            "register",
            "lerp",
            "frac",
            "ddx",
            "ddy",
            "rsqrt",
            "atan2");

    private static final Pattern UNTRANSLATED =
            Pattern.compile("mat[234](x[234])?|[iu]?sampler[123]D\\w*|texture(Lod|Grad|Size)?|texelFetch|gl_\\w+");

    private final Set<String> structs;
    private final Set<String> readersOfMaps = new HashSet<>();

    private final Optional<HlslResources> resources;

    private HlslTranslator(List<Declaration> declarations, List<Node> units, Optional<HlslResources> resources) {
        this.resources = resources;
        structs = declarations.stream()
                .filter(each -> each.kind() == Declaration.Kind.STRUCT)
                .flatMap(each -> each.names().stream())
                .collect(toSet());
        Set<String> reached = new HashSet<>(Set.of(MAPS));
        while (reached.size() > readersOfMaps.size()) {
            readersOfMaps.addAll(reached);
            for (int i = 0; i < units.size(); i++) {
                if (!Collections.disjoint(declarations.get(i).words(), readersOfMaps) && !makesMaps(units.get(i))) {
                    reached.addAll(declarations.get(i).names());
                }
            }
        }
    }

    /** Refuses, by file and line, what has no counterpart here: matrices, samplers and constructors of structs or arrays. */
    public static String translate(ShaderText glsl) {
        // Going through the text's own lines again folds the blank ones as they are folded there.
        List<Declaration> declarations = Declarations.split(glsl.lines());
        List<Node> units = declarations.stream().map(Parser::parse).toList();
        HlslTranslator translator = new HlslTranslator(declarations, units, Optional.empty());
        return units.stream().map(translator::write).collect(joining());
    }

    /** Translates text that reads uniforms and textures of its own, which the caller declares. {@code samplerOf} names the sampler that goes with a texture. */
    public static HlslParts translateWithTextures(ShaderText glsl, UnaryOperator<String> samplerOf) {
        List<Declaration> declarations = Declarations.split(glsl.lines());
        List<Node> units = declarations.stream().map(Parser::parse).toList();
        HlslTranslator translator =
                new HlslTranslator(declarations, units, Optional.of(new HlslResources(glsl.text(), samplerOf)));
        StringBuilder types = new StringBuilder();
        StringBuilder variables = new StringBuilder();
        StringBuilder functions =
                new StringBuilder(glsl.text().contains("textureSize(") ? HlslResources.SIZE_FUNCTION : "");
        for (int i = 0; i < units.size(); i++) {
            Node unit = units.get(i);
            Declaration.Kind kind = declarations.get(i).kind();
            String code = unit.parts().isEmpty() ? "" : unit.parts().get(0).text();
            if (code.startsWith("uniform")) {
                continue;
            }
            if (Conditionals.isPart(declarations.get(i))) {
                // What stands between the lines of a conditional may go to any of the parts.
                variables.append(declarations.get(i).head().text()).append('\n');
                functions.append(declarations.get(i).head().text()).append('\n');
            }
            if (code.startsWith("const")) {
                types.append(
                        translator.write(unit).replaceFirst("static const \\w+ (\\w+) = (.*);", "#define $1 ($2)"));
            } else {
                (kind == Declaration.Kind.FUNCTION ? functions : kind == Declaration.Kind.VARIABLES ? variables : types)
                        .append(translator.children(unit, translator::write));
            }
            declarations.get(i).names().stream()
                    .filter(name -> kind == Declaration.Kind.STRUCT
                            && Pattern.compile("\\b" + name + "\\(")
                                    .matcher(glsl.text())
                                    .find())
                    .forEach(name -> functions.append(HlslResources.maker(
                            name,
                            unit.all(Node.Kind.VARIABLES)
                                    .map(field -> translator.write(field).replace(";", ""))
                                    .toList())));
        }
        return new HlslParts(tidied(types), tidied(variables), tidied(functions));
    }

    private static String tidied(StringBuilder part) {
        return Conditionals.withoutEmpty(Declarations.split(Line.generated(part.toString()))).stream()
                .flatMap(declaration -> declaration.lines().stream())
                .map(line -> line.text() + "\n")
                .collect(joining());
    }

    private static Map<String, String> vectorTypes() {
        Map<String, String> types = new HashMap<>();
        Map.of("vec", "float", "ivec", "int", "uvec", "uint", "bvec", "bool")
                .forEach((glsl, hlsl) ->
                        IntStream.rangeClosed(2, 4).forEach(size -> types.put(glsl + size, hlsl + size)));
        return Map.copyOf(types);
    }

    private static boolean makesMaps(Node unit) {
        return unit.all(Node.Kind.DECLARATOR)
                .anyMatch(each -> each.parts().get(0).text().equals(MAPS));
    }

    private String write(Syntax syntax) {
        if (syntax instanceof Token token) {
            return token.isWord() ? word(token) : token.is("^^") ? "!=" : token.text();
        }
        Node node = (Node) syntax;
        return switch (node.kind()) {
            case UNIT ->
                children(
                        node,
                        part -> (part.kind() == Node.Kind.VARIABLES
                                                && !part.text().startsWith("uniform")
                                        ? "static "
                                        : "")
                                + write(part));
            case DIRECTIVE -> directive(node);
            case FUNCTION ->
                children(
                        node,
                        part -> part.kind() == Node.Kind.PARAMETERS
                                ? withMaps(node.parts().get(1), part, "ParallaxMaps maps")
                                : write(part));
            case CALL -> call(node);
            case PARAMETERS, ARGUMENTS ->
                children(
                        node,
                        part -> resources.flatMap(known -> known.pair(part)).orElseGet(() -> write(part)));
            // FXC refuses to copy a struct of which only some fields have been set.
            case BLOCK ->
                children(
                        node,
                        part -> resources.isPresent()
                                        && part.kind() == Node.Kind.VARIABLES
                                        && part.text().matches("\\w+ \\w+;")
                                        && structs.contains(part.parts().get(0).text())
                                ? write(part)
                                        .replace(
                                                ";",
                                                " = (" + part.parts().get(0).text() + ")0;")
                                : write(part));
            // A cast binds less tightly than what follows its operand.
            case MEMBER, INDEX -> children(node, part -> isCast(part) ? "(" + write(part) + ")" : write(part));
            default -> children(node, this::write);
        };
    }

    private String children(Node node, Function<Node, String> writer) {
        return node.children().stream()
                .map(child -> child instanceof Node part ? writer.apply(part) : write(child))
                .collect(joining());
    }

    private static String word(Token token) {
        if (UNTRANSLATED.matcher(token.text()).matches()) {
            throw token.error("cannot translate " + token.text() + " to HLSL");
        }
        if (Set.of("highp", "mediump", "lowp").contains(token.text())) {
            return "";
        }
        return RESERVED.contains(token.text()) ? token.text() + "_" : VECTORS.getOrDefault(token.text(), token.text());
    }

    /** A macro's body need not be a whole expression, so it is translated word by word. */
    private String directive(Node directive) {
        if (!directive.text().matches("(?s)\\s*#\\s*define\\b.*")) {
            return directive.text();
        }
        List<Syntax> code =
                directive.children().stream().filter(each -> !each.isTrivia()).toList();
        for (int i = 1; i < code.size(); i++) {
            String name = code.get(i - 1).text();
            if (code.get(i).text().equals("(")
                    && (readersOfMaps.contains(name) || COMPARISONS.containsKey(name) || name.matches("mod|atan"))) {
                throw directive.error("cannot translate a macro that calls " + name + " to HLSL; make it a function");
            }
        }
        return directive.children().stream()
                .map(token -> FUNCTIONS.getOrDefault(token.text(), write(token)))
                .collect(joining());
    }

    private String call(Node call) {
        Node callee = call.parts().get(0);
        Node list = call.parts().get(1);
        String name = callee.text();
        List<Node> arguments = list.parts();
        if (resources.isPresent() && structs.contains(name)) {
            return HlslResources.makerOf(name) + write(list);
        }
        Optional<String> read = resources
                .filter(unused -> name.matches("textureLod|textureGrad|texelFetch|textureSize"))
                .flatMap(known ->
                        known.read(name, arguments.stream().map(this::write).toList()));
        if (read.isPresent()) {
            return read.get();
        }
        if (structs.contains(name) || callee.kind() == Node.Kind.INDEX) {
            throw call.error("cannot translate the constructor " + name + "() to HLSL; assign each part on its own");
        }
        if (isCast(call)) {
            return "(" + write(callee) + ")" + write(list);
        }
        if (arguments.size() == 2 && name.equals("mod")) {
            // HLSL's fmod rounds towards zero, which differs for negative numbers.
            String x = operand(arguments.get(0));
            String y = operand(arguments.get(1));
            return "(" + x + " - " + y + " * floor(" + x + " / " + y + "))";
        }
        if (arguments.size() == 2 && COMPARISONS.containsKey(name)) {
            return "(" + operand(arguments.get(0)) + " " + COMPARISONS.get(name) + " " + operand(arguments.get(1))
                    + ")";
        }
        String function =
                arguments.size() == 2 && name.equals("atan") ? "atan2" : FUNCTIONS.getOrDefault(name, write(callee));
        return function + withMaps(callee, list, MAPS);
    }

    /** HLSL's constructors take every component, so a vector from one value is a cast. */
    private static boolean isCast(Node node) {
        return node.kind() == Node.Kind.CALL
                && VECTORS.containsKey(node.parts().get(0).text())
                && node.parts().get(1).parts().size() == 1;
    }

    private String operand(Node node) {
        return node.kind() == Node.Kind.BINARY || node.kind() == Node.Kind.CONDITIONAL
                ? "(" + write(node) + ")"
                : write(node);
    }

    /** A list in parentheses, with {@code first} at its head if the function reads the maps. */
    private String withMaps(Node function, Node list, String first) {
        if (!readersOfMaps.contains(function.text())) {
            return write(list);
        }
        boolean empty = list.parts().stream().allMatch(part -> part.text().equals("void"));
        return "(" + first + (empty ? ")" : ", " + write(list).substring(1));
    }
}
