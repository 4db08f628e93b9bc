package org.parallaxkit.internal.viewer.workbench;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Message;

/** What the viewer has to say, both on screen and on the terminal. */
final class Messages {
    /** The subject of a problem. A problem stays on screen until work on its subject succeeds. */
    enum Topic {
        MATERIAL,
        PRESET,
        SHADER,
        TASK
    }

    private final Consumer<String> out;
    private final Consumer<String> err;
    private final Map<Topic, Message> problems = new EnumMap<>(Topic.class);
    private List<Message> notices = List.of();

    Messages(Consumer<String> out, Consumer<String> err) {
        this.out = out;
        this.err = err;
    }

    /** A change, in one line. It takes the place of the notices before it. */
    void report(String line) {
        out.accept(line);
        notices = List.of(Message.of(line));
        problems.remove(Topic.TASK);
    }

    /** A line for the terminal alone, because the window shows it elsewhere. */
    void log(String line) {
        out.accept(line);
    }

    /** Something that was corrected or looks wrong. */
    void remark(Message line) {
        err.accept(line.toString());
        notices = Stream.concat(notices.stream(), Stream.of(line)).toList();
    }

    void remark(String line) {
        remark(Message.of(line));
    }

    void fail(Topic topic, Message message) {
        if (!message.equals(problems.put(topic, message))) {
            err.accept(message.toString());
        }
    }

    void resolve(Topic topic) {
        problems.remove(topic);
    }

    List<String> problems() {
        return problems.values().stream().map(ControlNames::worded).toList();
    }

    List<String> notices() {
        return notices.stream().map(ControlNames::worded).toList();
    }
}
