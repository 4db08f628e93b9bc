package org.parallaxkit.internal.viewer.window;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.io.ParallaxException;

/** Saves a picture in the current folder, under a name that is not taken. */
public final class Screenshot {
    private Screenshot() {}

    public static void save(Image picture, Consumer<String> report, Consumer<Message> failure) {
        Path file = FileNames.unused("parallax-screenshot", "png");
        try {
            AtomicFile.write(file, ImageEncoder.png(picture));
            report.accept("saved " + file.toAbsolutePath());
        } catch (ParallaxException e) {
            failure.accept(Message.from(e));
        }
    }
}
