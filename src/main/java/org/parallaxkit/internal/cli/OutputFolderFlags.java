package org.parallaxkit.internal.cli;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.io.InputFiles;
import picocli.CommandLine.Option;

/** The flags of a command that writes into a folder. */
final class OutputFolderFlags {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            description = "The folder to write into")
    private Path folder = Path.of("");

    @Option(names = "--force", description = "Replace files that you made or edited, but never an input")
    private boolean force;

    Path folder() {
        return folder;
    }

    boolean force() {
        return force;
    }

    OutputFolder.Written write(String subfolder, Bundle bundle, InputFiles inputs, DoubleConsumer progress) {
        return OutputFolder.write(folder.resolve(subfolder), bundle, inputs, force, progress);
    }
}
