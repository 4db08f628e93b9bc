package org.parallaxkit.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.parallaxkit.internal.config.RenderPass;
import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.io.Spelling;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.render.Show;
import org.parallaxkit.internal.render.Size;
import org.parallaxkit.internal.render.Tolerance;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.io.ParallaxException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code parallax} command. */
@Command(
        name = "parallax",
        description = "View, measure, tune and export parallax surface shaders.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110)
public final class Main {
    private static final int FAILED = 1;
    private static final int WRONG_CALL = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            ViewCommand.class,
            RenderCommand.class,
            ExportCommand.class,
            MeasureCommand.class,
            TuneCommand.class,
            BakeCommand.class,
            InspectCommand.class,
            ScrollCommand.class,
            ListCommand.class,
            CompletionCommand.class);

    private Main() {}

    public static void main(String[] args) {
        // AWT serves only to encode images. On macOS it would otherwise fight GLFW for the first thread.
        System.setProperty("java.awt.headless", "true");
        Charset out = List.of(args).contains("--json") ? UTF_8 : consoleEncoding("stdout");
        System.exit(run(
                new PrintWriter(System.out, true, out),
                new PrintWriter(System.err, true, consoleEncoding("stderr")),
                args));
    }

    /** What a stream's console expects or, with no console, the system. Java 19 renamed the property. */
    private static Charset consoleEncoding(String stream) {
        return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
                .map(System::getProperty)
                .filter(name -> name != null && Charset.isSupported(name))
                .findFirst()
                .map(Charset::forName)
                // The bare C locale says ASCII of terminals that show UTF-8.
                .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
                .orElse(UTF_8);
    }

    /** The model of the command that the arguments name or, if they name none, of all. Modelling all is slow. */
    static CommandLine commandLine(String... args) {
        List<Class<?>> called = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (called.isEmpty() ? COMMANDS : called).forEach(line::addSubcommand);
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpLongOptionsMaxWidth(28)
                .registerConverter(Size.class, Size::parse)
                .registerConverter(Tolerance.class, Tolerance::parse)
                .registerConverter(Show.class, choice("show", Show.class))
                .registerConverter(ExportTarget.class, choice("target", ExportTarget.class))
                .registerConverter(RenderPass.class, choice("pass", RenderPass.class));
    }

    private static <E extends Enum<E>> CommandLine.ITypeConverter<E> choice(String flag, Class<E> choices) {
        return text -> Setting.choice(flag, choices, null, "").parse(text, Path.of(""));
    }

    /** Runs one command and returns its exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        if (args.length == 0 && GlContext.hasDisplay()) {
            return run(out, err, "view");
        }
        CommandLine line = commandLine(args).setOut(out).setErr(err);
        line.setParameterExceptionHandler((wrong, unused) -> fail(err, explain(wrong), WRONG_CALL));
        line.setExecutionExceptionHandler((failure, unusedLine, unusedResult) -> report(err, failure));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | LinkageError e) {
            return report(err, e);
        }
    }

    private static String explain(ParameterException wrong) {
        for (Throwable cause = wrong; cause != null; cause = cause.getCause()) {
            if (cause instanceof UsageException) {
                return String.valueOf(cause.getMessage());
            }
        }
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            Set<String> known = unmatched.isUnknownOption()
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet();
            if (!known.isEmpty()) {
                return "'" + word + "' is unknown; did you mean " + Spelling.nearest(word, known) + "? See "
                        + command.qualifiedName() + " --help";
            }
        }
        String commands = command.subcommands().isEmpty()
                ? ""
                : " (" + String.join(", ", command.subcommands().keySet()) + ")";
        return wrong.getMessage() + commands + "; see " + command.qualifiedName() + " --help";
    }

    private static int report(PrintWriter err, Throwable thrown) {
        Throwable failure =
                thrown instanceof CompletionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (failure instanceof ParallaxException) {
            return fail(
                    err, String.valueOf(failure.getMessage()), failure instanceof UsageException ? WRONG_CALL : FAILED);
        }
        if (failure instanceof InvalidPathException path) {
            return fail(err, "'" + path.getInput() + "' is not a usable path: " + path.getReason(), WRONG_CALL);
        }
        if (failure instanceof OutOfMemoryError) {
            // The self-contained application has no script to read JAVA_OPTS.
            String variable = System.getProperty("jpackage.app-path") == null ? "JAVA_OPTS" : "JAVA_TOOL_OPTIONS";
            return fail(
                    err,
                    "out of memory; use smaller maps, or give Java more, as with " + variable + "=-Xmx12g",
                    FAILED);
        }
        if (failure instanceof LinkageError) {
            return fail(err, "a native library did not load on this system: " + failure, FAILED);
        }
        if (System.getenv("PARALLAX_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        return fail(err, "internal error: " + failure + "; set PARALLAX_DEBUG=1 to see where", FAILED);
    }

    private static int fail(PrintWriter err, String message, int status) {
        err.println("parallax: " + message);
        return status;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Parallax Kit " + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
