package org.parallaxkit.export;

import java.util.Map;

/** Writes the files of one target. */
interface Exporter {
    /** Adds a variant's shader, its material and its textures. */
    void add(Job job, Bundle bundle);

    /** The blanks of the target's README, beyond those that every text has. */
    default Map<String, String> readme(Job job) {
        return Map.of();
    }
}
