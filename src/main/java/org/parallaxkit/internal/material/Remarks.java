package org.parallaxkit.internal.material;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.parallaxkit.internal.io.Message;

/** What the loader has to tell the user. */
public final class Remarks {
    private final List<Message> notices = new CopyOnWriteArrayList<>();
    private final List<Message> warnings = new CopyOnWriteArrayList<>();

    /** Something that was decided or corrected. */
    public void note(Message message) {
        notices.add(message);
    }

    public void note(String text) {
        note(Message.of(text));
    }

    /** Something that may be wrong and was left as it is. */
    public void warn(Message message) {
        warnings.add(message);
    }

    public void warn(String text) {
        warn(Message.of(text));
    }

    public List<String> notices() {
        return notices.stream().map(Message::toString).toList();
    }

    public List<String> warnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** Takes over all that was said of another material. */
    public void addAll(Remarks other) {
        notices.addAll(other.notices);
        warnings.addAll(other.warnings);
    }

    /** The notices, and then the warnings. */
    public List<Message> messages() {
        return Stream.concat(notices.stream(), warnings.stream()).toList();
    }

    /** The same as the command line words them. */
    public List<String> all() {
        return messages().stream().map(Message::toString).toList();
    }
}
