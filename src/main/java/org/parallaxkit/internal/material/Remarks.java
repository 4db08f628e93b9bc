package org.parallaxkit.internal.material;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** What the loader has to tell the user. */
public final class Remarks {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    /** Something that was decided or corrected. */
    public void note(String text) {
        notices.add(text);
    }

    /** Something that may be wrong and was left as it is. */
    public void warn(String text) {
        warnings.add(text);
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The notices, and then the warnings. */
    public List<String> all() {
        return Stream.concat(notices.stream(), warnings.stream()).toList();
    }
}
