package org.parallaxkit.viewer;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.parallaxkit.image.Image;
import org.parallaxkit.image.ImageEncoder;
import org.parallaxkit.io.AtomicFile;
import org.parallaxkit.io.FileNames;
import org.parallaxkit.io.ParallaxException;

/** Saves a picture in the current folder, under a name that is not taken. */
final class Screenshot {
    private Screenshot() {}

    static void save(Image picture, Consumer<String> report, Consumer<String> failure) {
        Path file = FileNames.unused("parallax-screenshot", "png");
        try {
            AtomicFile.write(file, ImageEncoder.png(picture));
            report.accept("saved " + file.toAbsolutePath());
        } catch (ParallaxException e) {
            failure.accept(String.valueOf(e.getMessage()));
        }
    }
}
