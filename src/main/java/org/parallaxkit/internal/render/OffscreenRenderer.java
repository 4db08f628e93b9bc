package org.parallaxkit.internal.render;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.parallaxkit.image.Image;
import org.parallaxkit.internal.config.VariantSpec;
import org.parallaxkit.internal.gl.GlContext;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.image.ContactSheet;
import org.parallaxkit.internal.image.ImageDecoder;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.scene.Environment;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.io.ParallaxException;

/** A renderer with a context of its own and no window, for commands that write files. */
public final class OffscreenRenderer implements AutoCloseable {
    private final Runnable closing;
    private final Renderer renderer;
    private final AssetLoader loader;
    private final DoubleConsumer baking;

    /** @param baking told the share done of any bake */
    public OffscreenRenderer(Template template, Consumer<String> remarks, DoubleConsumer baking) {
        this(template, remarks, baking, List.of(), ImageDecoder.MAX_SIDE);
    }

    /** Loads the assets of {@code upcoming} on another thread while the context opens, because both take about as long. Maps are halved for as long as they stay {@code enoughWidth} wide. */
    public OffscreenRenderer(
            Template template,
            Consumer<String> remarks,
            DoubleConsumer baking,
            List<Settings> upcoming,
            int enoughWidth) {
        this.baking = baking;
        renderer = new Renderer(template);
        CompletableFuture<Integer> textureLimit = new CompletableFuture<>();
        loader = new AssetLoader(
                new MaterialLoader(new MapSizes(textureLimit::join, enoughWidth), false),
                remark -> remarks.accept(remark.toString()));
        CompletableFuture<Void> loading = CompletableFuture.runAsync(() ->
                upcoming.forEach(settings -> assets(settings).environment().ifPresent(Environment::levels)));
        GlContext context;
        try {
            context = GlContext.headless();
            textureLimit.complete(Texture.sizeLimit());
        } finally {
            textureLimit.cancel(false);
        }
        try {
            loading.join();
        } catch (CompletionException e) {
            context.close();
            throw e.getCause() instanceof ParallaxException failure ? failure : e;
        }
        closing = () -> {
            renderer.close();
            context.close();
        };
    }

    /** Borrows a renderer whose context is current, and starts from assets that are loaded already. */
    public OffscreenRenderer(Renderer renderer, Assets assets, Settings loadedWith) {
        this.renderer = renderer;
        baking = share -> {};
        closing = () -> {};
        loader = new AssetLoader(new MaterialLoader(MapSizes.upTo(Texture::sizeLimit), true), remark -> {});
        loader.adopt(assets, loadedWith);
    }

    public Renderer renderer() {
        return renderer;
    }

    public Assets assets(Settings settings) {
        return loader.load(settings, baking);
    }

    /** The material alone, with nothing baked for it. */
    public LoadedMaterial material(Settings settings) {
        return unbaked(settings).material();
    }

    public Assets unbaked(Settings settings) {
        return loader.loadUnbaked(settings);
    }

    public Image picture(Settings settings, Show show, Size size) {
        return renderer.picture(assets(settings), settings, show, size);
    }

    public Image raw(Settings settings, Show show, Size size) {
        return renderer.raw(assets(settings), settings, show, size);
    }

    /** One picture for each of the settings, labelled with its variant. */
    public Image sheet(List<Settings> cells, Show show, Size cellSize) {
        return ContactSheet.of(cells.stream()
                .map(settings -> new ContactSheet.Cell(VariantSpec.format(settings), picture(settings, show, cellSize)))
                .toList());
    }

    @Override
    public void close() {
        closing.run();
    }
}
