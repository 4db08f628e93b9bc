package org.parallaxkit.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.parallaxkit.internal.io.AtomicFile;
import org.parallaxkit.internal.io.FileNames;

/** Headless Chromium on a page of src/test/browser, served on loopback. The page posts its frames, and last its errors. */
final class Browser {
    private static final Path PAGES = Path.of("src/test/browser");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "html", "text/html", "wasm", "application/wasm");

    private Browser() {}

    /** Serves {@code root} and the pages as one folder, and saves what is posted under {@code root}. */
    static void run(Path root, String page) throws Exception {
        run(root, page, "three");
    }

    /** The same with another version of three.js, by its name in package.json. */
    static void run(Path root, String page, String three) throws Exception {
        CompletableFuture<String> errors = new CompletableFuture<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange, root, three, errors);
            }
        });
        server.start();
        Path profile = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "chromium");
        String host = server.getAddress().getAddress().getHostAddress();
        List<String> command = new ArrayList<>(List.of(
                "chromium",
                "--headless",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--enable-unsafe-webgpu",
                "--no-first-run",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE " + host,
                "--user-data-dir=" + profile,
                "--remote-debugging-port=0",
                "http://" + host + ":" + server.getAddress().getPort() + "/" + page));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process chromium = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(profile.resolve("log.txt").toFile())
                .start();
        try {
            assertThat(errors.applyToEither(
                                    chromium.onExit().thenApply(ended -> "Chromium ended early; see " + profile),
                                    text -> text)
                            .get(3, TimeUnit.MINUTES))
                    .as("errors in " + page)
                    .isEmpty();
        } finally {
            chromium.descendants().forEach(ProcessHandle::destroyForcibly);
            chromium.destroyForcibly();
            server.stop(0);
        }
    }

    private static void answer(HttpExchange exchange, Path root, String three, CompletableFuture<String> errors)
            throws IOException {
        String path = exchange.getRequestURI().getPath().substring(1);
        if (exchange.getRequestMethod().equals("POST")) {
            byte[] body = exchange.getRequestBody().readAllBytes();
            if (path.equals("errors")) {
                errors.complete(new String(body, UTF_8));
            } else {
                AtomicFile.write(root.resolve(path), body);
            }
            exchange.sendResponseHeaders(204, -1);
            return;
        }
        // An exported page looks for its packages beside itself.
        Path file = Files.isRegularFile(root.resolve(path))
                ? root.resolve(path)
                : PAGES.resolve(path.replaceFirst("^.*/node_modules/", "node_modules/")
                        .replace("node_modules/three/", "node_modules/" + three + "/"));
        if (!Files.isRegularFile(file)) {
            exchange.sendResponseHeaders(404, -1);
            return;
        }
        exchange.getResponseHeaders()
                .set("Content-Type", TYPES.getOrDefault(FileNames.extension(path), "application/octet-stream"));
        exchange.sendResponseHeaders(200, Files.size(file));
        Files.copy(file, exchange.getResponseBody());
    }
}
