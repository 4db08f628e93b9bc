package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an image's .import file does to its pixels. */
record GodotImport(String settings) {
    private static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");

    /** A remapping has the four channels first, then those four inverted, and then constants. */
    private int sourceOf(int channel) {
        Matcher found = Pattern.compile("(?m)^process/channel_remap/" + CHANNELS.get(channel) + "\\s*=\\s*(\\d{1,2})")
                .matcher(settings);
        return found.find() ? Integer.parseInt(found.group(1)) : channel;
    }

    private boolean isOn(String name) {
        return Pattern.compile("(?m)^process/" + name + "\\s*=\\s*true")
                .matcher(settings)
                .find();
    }

    /** The file's channel that an imported one is made of. */
    int channelOf(int channel) {
        return sourceOf(channel) < 8 ? sourceOf(channel) % 4 : channel;
    }

    boolean inverts(int channel) {
        return (sourceOf(channel) / 4 == 1)
                ^ (channel < 3 && isOn("invert_color"))
                ^ (channel == 1 && isOn("normal_map_invert_y"));
    }

    /** Whether a channel is neither the file's own nor the inverse of that. */
    boolean replaces(int channel) {
        return sourceOf(channel) >= 8 || channelOf(channel) != channel;
    }

    boolean isConstant(int channel) {
        return sourceOf(channel) >= 8;
    }

    boolean premultiplies() {
        return isOn("premult_alpha");
    }
}
