package org.parallaxkit.internal.setting;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.parallaxkit.internal.io.AdvisingException;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.io.TextFile;
import org.parallaxkit.io.ParallaxException;
import org.tomlj.Toml;

/** Writes settings as TOML that reads back to the same settings, under a mark that tells whether it was edited since. */
public final class TomlWriter {
    private static final String MARK =
            "# Written by Parallax Kit, which replaces this file only while it is unedited: ";
    private static final int MAX_MEGABYTES = 512;

    private final Path file;
    private final StringBuilder text = new StringBuilder();
    private final Map<Location, String> paths = new HashMap<>();

    public TomlWriter(Path file, int format) {
        this.file = file;
        text.append(TomlSection.FORMAT).append(" = ").append(format).append('\n');
    }

    /** Refuses to go on if writing {@code file} would lose anything that the user wrote. */
    public static void refuseUsersOwn(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        String text = TextFile.read(file, MAX_MEGABYTES);
        if (!text.isEmpty() && !text.equals(marked(text.substring(text.indexOf('\n') + 1)))) {
            throw new AdvisingException(Message.of(
                    file + " exists, and you made or edited it; choose another name",
                    new Message.Either(", or add --force", "")));
        }
    }

    public TomlWriter blankLine() {
        text.append('\n');
        return this;
    }

    /** Starts one more table of an array. */
    public TomlWriter table(String name) {
        text.append("\n[[").append(name).append("]]\n");
        return this;
    }

    public TomlWriter string(String key, String value) {
        text.append(key).append(" = ").append(quoted(value)).append('\n');
        return this;
    }

    /** Writes those of the {@code wanted} that are given. */
    public TomlWriter keys(Settings settings, List<Setting<?>> wanted) {
        for (Setting<?> setting : wanted) {
            if (settings.has(setting)) {
                text.append(setting.name())
                        .append(" = ")
                        .append(literal(settings, setting))
                        .append('\n');
            }
        }
        return this;
    }

    public void save() {
        if (text.length() > MAX_MEGABYTES << 20) {
            throw new ParallaxException(file + " would be over the limit of " + MAX_MEGABYTES + " MB");
        }
        AtomicFile.write(file, marked(text.toString()));
    }

    private static String marked(String body) {
        return MARK + Digest.hexOf(body.getBytes(UTF_8)).substring(0, 8) + "\n" + body;
    }

    private String literal(Settings settings, Setting<?> setting) {
        String value = settings.text(setting);
        if (settings.get(setting) instanceof Location location) {
            return paths.computeIfAbsent(
                    location, unused -> quoted(location.exists() ? relative(location.path()) : value));
        }
        ValueType<?> type = setting.type();
        if (type instanceof ValueType.Numbers) {
            return "[" + value.replace(",", ", ") + "]";
        }
        boolean isText =
                type instanceof ValueType.Named || type instanceof ValueType.Colour || type instanceof ValueType.Name;
        return isText || value.equals("auto") ? quoted(value) : value;
    }

    /** Through real paths, because ".." from a linked folder leads to the parent of its target. */
    private String relative(Path path) {
        try {
            Path folder = FileNames.folderOf(file.toAbsolutePath());
            Path from = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
            Path absolute = path.toAbsolutePath();
            Path to = Files.isDirectory(path)
                    ? path.toRealPath()
                    : FileNames.folderOf(absolute).toRealPath().resolve(FileNames.of(absolute));
            String relative = (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
            return relative.isEmpty() ? "." : relative.replace(File.separatorChar, '/');
        } catch (IOException e) {
            throw ParallaxException.cannot("write", file, e);
        }
    }

    private static String quoted(String text) {
        return "\"" + Toml.tomlEscape(text) + "\"";
    }
}
