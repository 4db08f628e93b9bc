package org.parallaxkit.internal.material.project;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.parallaxkit.internal.material.files.DescriptionBuilder;
import org.parallaxkit.internal.material.files.MapFactor;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Follows an input of a MaterialX graph back to an image or a constant, through the nodes that pick a channel or scale it. */
final class MaterialXGraph {
    /** A graph that is longer than this, or runs in a circle, is not followed further. */
    private static final int MAX_VISITS = 100;

    private static final Set<String> UNCHANGED =
            Set.of("convert", "dot", "clamp", "normalize", "constant", "normalmap", "displacement");

    private final Element root;
    private final DescriptionBuilder out;
    private int visits;

    /**
     * What an input is worth.
     *
     * @param image the file that it reads; without one, it is the factor times white
     * @param isBump whether heights are turned into normals on the way
     */
    record Value(
            Optional<String> image, OptionalInt channel, MapFactor factor, List<Double> placement, boolean isBump) {
        static Value constant(List<Double> numbers) {
            return new Value(Optional.empty(), OptionalInt.empty(), new MapFactor(numbers, 0), List.of(), false);
        }

        Value with(MapFactor other) {
            return new Value(image, channel, other, placement, isBump);
        }

        Value inChannel(int index) {
            return new Value(image, OptionalInt.of(Math.max(0, Math.min(3, index))), factor, placement, isBump);
        }

        Value times(List<Double> by) {
            int count = Math.min(3, Math.max(by.size(), factor.scale().size()));
            return with(new MapFactor(
                    IntStream.range(0, count)
                            .mapToObj(i -> (factor.apply(1, i) - factor.offset()) * by.get(i % by.size()))
                            .toList(),
                    factor.offset() * by.get(0)));
        }

        /** The value where its image is white. */
        List<Double> numbers() {
            return IntStream.range(0, factor.scale().size())
                    .mapToObj(i -> factor.apply(1, i))
                    .toList();
        }
    }

    MaterialXGraph(Element root, DescriptionBuilder out) {
        this.root = root;
        this.out = out;
    }

    /** The node that an input is joined to, directly or through the outputs of graphs. */
    Optional<Element> nodeAt(Element port) {
        return source(port).map(Source::node);
    }

    private record Source(Element node, String output) {}

    private Optional<Source> source(Element port) {
        if (++visits > MAX_VISITS) {
            return Optional.empty();
        }
        Node scope = port.getTagName().equals("output")
                ? port.getParentNode()
                : port.getParentNode().getParentNode();
        String output = port.getAttribute("output");
        if (port.hasAttribute("nodename")) {
            return MaterialXDocument.child(scope, port.getAttribute("nodename")).map(node -> new Source(node, output));
        }
        Optional<Element> graph = port.hasAttribute("nodegraph")
                ? MaterialXDocument.child(root, port.getAttribute("nodegraph"))
                : Optional.of(root).filter(unused -> !output.isEmpty());
        return graph.flatMap(found -> (output.isEmpty()
                                ? MaterialXDocument.children(found).stream()
                                : MaterialXDocument.child(found, output).stream())
                        .filter(child -> child.getTagName().equals("output"))
                        .findFirst())
                .flatMap(this::source);
    }

    /** The value of the first of some inputs that a node has. */
    Optional<Value> input(Element node, String... names) {
        visits = 0;
        return Stream.of(names).flatMap(name -> valueAt(node, name).stream()).findFirst();
    }

    /** An input may stand for one of its graph's own. */
    private static Optional<Element> port(Element node, String name) {
        return MaterialXDocument.child(node, name)
                .map(port -> MaterialXDocument.child(node.getParentNode(), port.getAttribute("interfacename"))
                        .filter(outer -> port.hasAttribute("interfacename"))
                        .orElse(port));
    }

    private Optional<Value> valueAt(Element node, String name) {
        return port(node, name)
                .flatMap(port -> source(port)
                        .flatMap(this::evaluate)
                        .map(value ->
                                port.hasAttribute("channels") ? swizzled(value, port.getAttribute("channels")) : value)
                        .or(() -> Optional.of(MaterialFile.numbers(port.getAttribute("value"), sizeOf(port)))
                                .filter(numbers -> !numbers.isEmpty())
                                .map(Value::constant)));
    }

    private Optional<Value> evaluate(Source source) {
        Element node = source.node();
        String kind = node.getTagName();
        Optional<Element> file = port(node, "file");
        if (file.isPresent()) {
            return Optional.of(file.get().getAttribute("value"))
                    .filter(name -> !name.isBlank())
                    .map(name -> swizzled(
                            new Value(
                                    Optional.of(MaterialXDocument.inherited(file.get(), "fileprefix") + name),
                                    OptionalInt.empty(),
                                    MapFactor.times(1),
                                    placementOf(node),
                                    false),
                            source.output().replace("out", "")));
        }
        if (UNCHANGED.contains(kind)) {
            return Stream.of("in", "value", "displacement")
                    .flatMap(name -> valueAt(node, name).stream())
                    .findFirst();
        }
        return switch (kind) {
            case "texcoord", "geompropvalue" -> Optional.of(Value.constant(List.of(1.0)));
            case "separate2", "separate3", "separate4" ->
                valueAt(node, "in").map(value -> swizzled(value, source.output().replace("out", "")));
            case "swizzle" ->
                valueAt(node, "in")
                        .map(value -> swizzled(
                                value,
                                port(node, "channels")
                                        .map(port -> port.getAttribute("value"))
                                        .orElse("")));
            case "extract" ->
                valueAt(node, "in")
                        .map(value -> value.inChannel(valueAt(node, "index")
                                .map(index -> (int) index.factor().peak())
                                .orElse(0)));
            case "heighttonormal", "bump" ->
                valueAt(node, kind.equals("bump") ? "height" : "in")
                        .map(value ->
                                new Value(value.image(), value.channel(), value.factor(), value.placement(), true));
            case "invert" -> valueAt(node, "in").map(value -> subtracted(1, value));
            case "multiply", "subtract", "add" -> arithmetic(node);
            case "mix" -> mixed(node);
            default -> firstImageIn(node);
        };
    }

    private Optional<Value> arithmetic(Element node) {
        double neutral = node.getTagName().equals("multiply") ? 1 : 0;
        Value first = valueAt(node, "in1").orElse(Value.constant(List.of(0.0)));
        Value second = valueAt(node, "in2").orElse(Value.constant(List.of(neutral)));
        if (first.image().isPresent() && second.image().isPresent()) {
            leaveOut(node, List.of(second));
            return Optional.of(first);
        }
        Value varying = second.image().isPresent() ? second : first;
        List<Double> constant = (second.image().isPresent() ? first : second).numbers();
        return Optional.of(
                switch (node.getTagName()) {
                    case "multiply" -> varying.times(constant);
                    case "add" ->
                        varying.image().isPresent()
                                ? shifted(varying, greyOf(node, Value.constant(constant)))
                                : Value.constant(between(first, second, 0.5)).times(List.of(2.0));
                    default ->
                        second.image().isPresent()
                                ? subtracted(constant.get(0), varying)
                                : shifted(varying, -constant.get(0));
                });
    }

    /** Between two constants, the mask's image gives the result. Otherwise the image that has most weight does. */
    private Optional<Value> mixed(Element node) {
        Value none = Value.constant(List.of(0.0));
        Value back = valueAt(node, "bg").orElse(none);
        Value front = valueAt(node, "fg").orElse(none);
        Value mask = valueAt(node, "mix").orElse(none);
        if (back.image().isEmpty() && front.image().isEmpty()) {
            return Optional.of(
                    mask.image().isEmpty()
                            ? Value.constant(between(back, front, mask.numbers().get(0)))
                            : masked(node, back, front, mask));
        }
        double share = mask.image().isPresent() ? 0.5 : mask.numbers().get(0);
        boolean takesFront = back.image().isEmpty() || (front.image().isPresent() && share > 0.5);
        Value kept = takesFront ? front : back;
        Value other = takesFront ? back : front;
        double weight = takesFront ? share : 1 - share;
        if (mask.image().isEmpty() && (weight == 1 || other.image().isEmpty())) {
            return Optional.of(shifted(kept.times(List.of(weight)), (1 - weight) * greyOf(node, other)));
        }
        leaveOut(node, List.of(other, mask));
        return Optional.of(kept);
    }

    private Value masked(Element node, Value back, Value front, Value mask) {
        double from = greyOf(node, back);
        return shifted(mask.times(front.numbers().stream().map(to -> to - from).toList()), from);
    }

    private static List<Double> between(Value back, Value front, double share) {
        List<Double> from = back.numbers();
        List<Double> to = front.numbers();
        return IntStream.range(0, Math.max(from.size(), to.size()))
                .mapToObj(i -> (1 - share) * from.get(i % from.size()) + share * to.get(i % to.size()))
                .toList();
    }

    /** Only a grey can be added to a map. */
    private double greyOf(Element node, Value constant) {
        if (Set.copyOf(constant.numbers()).size() > 1) {
            out.leaveOut("the hue that its node " + node.getAttribute("name") + " mixes in");
        }
        return constant.numbers().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(0);
    }

    /** Names a node that is passed over, with the images that are lost with it. */
    private void leaveOut(Element node, List<Value> lost) {
        out.leaveOut("its node " + node.getAttribute("name")
                + lost.stream()
                        .flatMap(value -> value.image().stream())
                        .map(image -> ", with " + image)
                        .collect(joining()));
    }

    /** The count of numbers in a value of a port's type, such as color3. */
    private static int sizeOf(Element port) {
        String type = port.getAttribute("type");
        return type.equals("float")
                ? 1
                : type.matches("(color|vector)\\d") ? type.charAt(type.length() - 1) - '0' : Integer.MAX_VALUE;
    }

    private static Value shifted(Value value, double by) {
        return value.with(new MapFactor(value.factor().scale(), value.factor().offset() + by));
    }

    private static Value subtracted(double from, Value value) {
        return shifted(value.times(List.of(-1.0)), from);
    }

    /** Any other node is passed over, and the first image behind it stands for it. */
    private Optional<Value> firstImageIn(Element node) {
        List<Value> images = MaterialXDocument.children(node).stream()
                .map(port -> port.getAttribute("name"))
                .sorted(Comparator.comparing(name -> name.equals("mix") || name.equals("mask")))
                .flatMap(name -> valueAt(node, name).stream())
                .filter(value -> value.image().isPresent())
                .toList();
        leaveOut(node, images.stream().skip(1).toList());
        return images.stream().findFirst();
    }

    private static Value swizzled(Value value, String channel) {
        int index = channel.length() == 1 ? "rgbaxyzw".indexOf(channel) : -1;
        return index < 0 ? value : value.inChannel(index % 4);
    }

    /** The tiling along u and v, then the offset. An image is tiled by an input of its own, or by uvs that have been multiplied. */
    private List<Double> placementOf(Element image) {
        Value uvs = valueAt(image, "texcoord")
                .filter(value -> value.image().isEmpty())
                .orElse(Value.constant(List.of(1.0)));
        List<Double> scale = uvs.times(
                        valueAt(image, "uvtiling").map(Value::numbers).orElse(List.of(1.0)))
                .factor()
                .scale();
        List<Double> shift = valueAt(image, "uvoffset").map(Value::numbers).orElse(List.of(0.0));
        // A tiled image subtracts its offset.
        return List.of(scale.get(0), scale.get(1 % scale.size()), -shift.get(0), -shift.get(1 % shift.size()));
    }
}
