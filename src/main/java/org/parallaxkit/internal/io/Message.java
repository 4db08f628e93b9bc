package org.parallaxkit.internal.io;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Text for the user, in which advice stays a value until it is shown. The command line words it as a flag, and the viewer
 * as one of its controls.
 */
public record Message(List<Part> parts) {
    public static final Message EMPTY = of();

    /** A piece of a message. Its {@code toString} gives its wording on the command line. */
    public interface Part {}

    /** Words that are the same everywhere. A file's name is among them, whatever it looks like. */
    public record Words(String text) implements Part {
        @Override
        public String toString() {
            return text;
        }
    }

    /** Advice that is followed in a different way in the viewer's window. */
    public record Either(String onCommandLine, String inWindow) implements Part {
        @Override
        public String toString() {
            return onCommandLine;
        }
    }

    /** Joins parts, other messages, and the text of any other value. */
    public static Message of(Object... pieces) {
        return new Message(Arrays.stream(pieces)
                .flatMap(piece -> piece instanceof Message message
                        ? message.parts.stream()
                        : Stream.of(piece instanceof Part part ? part : new Words(String.valueOf(piece))))
                .toList());
    }

    /** Several messages, with a separator between each two. */
    public static Message joined(String separator, List<Message> messages) {
        return messages.stream()
                .reduce((first, next) -> of(first, separator, next))
                .orElse(EMPTY);
    }

    /** The message of a failure, with any advice that it carries. */
    public static Message from(Throwable failure) {
        return failure instanceof AdvisingException advising
                ? advising.message()
                : of(String.valueOf(failure.getMessage()));
    }

    public boolean isEmpty() {
        return toString().isEmpty();
    }

    /** The text, with each part in some wording. */
    public String worded(Function<Part, String> wording) {
        return parts.stream().map(wording).collect(joining());
    }

    /** Returns the text for the command line. */
    @Override
    public String toString() {
        return worded(Part::toString);
    }
}
