package org.parallaxkit.internal.viewer.workbench;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.gl.Texture;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.PartSettings;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.load.MaterialLoader;
import org.parallaxkit.internal.material.maps.MapSizes;
import org.parallaxkit.internal.render.AssetLoader;
import org.parallaxkit.internal.render.Assets;
import org.parallaxkit.internal.setting.Settings;
import org.parallaxkit.internal.setting.ValueType;
import org.parallaxkit.internal.viewer.window.FileWatch;
import org.parallaxkit.internal.viewer.window.Progress;
import org.parallaxkit.internal.viewer.window.Worker;
import org.parallaxkit.io.ParallaxException;

/**
 * Keeps the assets in step with the settings and with the files, on a thread of its own. New assets are taken into use
 * once they are on the GPU, and the last ones stay when a load fails.
 */
final class AssetUpdater implements AutoCloseable {
    /** A set with a map larger than this is first shown small. */
    private static final int LARGE_SIDE = 4096;

    private static final int PREVIEW_WIDTH = 1024;

    /** Frames are drawn between spells of uploading of about this length. */
    private static final long UPLOAD_NANOS = 30_000_000;

    private final Worker worker = new Worker();
    private final Queue<Message> remarks = new ConcurrentLinkedQueue<>();
    private final int limit = Texture.sizeLimit();
    private final AssetLoader loader =
            new AssetLoader(new MaterialLoader(MapSizes.upTo(() -> limit), true), remarks::add);
    private final Controls controls;
    private final Messages messages;
    private final RenderThread drawing;
    private final Set<Settings> unbakeable = new HashSet<>();
    private Assets assets;
    private Settings loadedWith;
    private FileWatch watch;
    private boolean filesChanged;
    private boolean isPreview;
    private @Nullable Progress busy;

    /** What {@link #busy} follows. A bake is given up when the settings move on, and a load is finished. */
    private Work work = Work.LOADING;

    private enum Work {
        LOADING,
        BAKING
    }

    /** The first load is done at once, so that bad input ends the program before a window shows. */
    AssetUpdater(Controls controls, Messages messages, RenderThread drawing) {
        this.controls = controls;
        this.messages = messages;
        this.drawing = drawing;
        Settings settings = controls.all();
        loadedWith = AssetLoader.keyOf(settings);
        Optional<Assets> preview = preview(settings);
        isPreview = preview.isPresent();
        assets = preview.orElseGet(() -> loader.loadUnbaked(settings));
        watch = new FileWatch(assets.allFiles());
        announce();
    }

    /** A small version of a large set, from its colour and its heights alone. Empty if the set is small, or needs more. */
    private Optional<Assets> preview(Settings settings) {
        Settings few = settings;
        for (Role role : EnumSet.complementOf(EnumSet.of(Role.ALBEDO, Role.HEIGHT))) {
            few = few.with(MaterialSettings.mapOf(role), MaterialSettings.NO_MAP);
        }
        try {
            return MaterialLoader.isLarger(settings, LARGE_SIDE)
                    ? Optional.of(new AssetLoader(
                                    new MaterialLoader(new MapSizes(() -> limit, PREVIEW_WIDTH), false), remark -> {})
                            .loadUnbaked(few))
                    : Optional.empty();
        } catch (ParallaxException reportedByTheFullLoad) {
            return Optional.empty();
        }
    }

    Assets assets() {
        return assets;
    }

    /** Whether the assets are only a small version of what the settings name. */
    boolean isPreview() {
        return isPreview;
    }

    private Progress start(Work next) {
        work = next;
        busy = new Progress(ValueType.nameOf(next), worker);
        return busy;
    }

    Optional<Progress> progress() {
        return Optional.ofNullable(busy);
    }

    /** The settings with the maps and the mesh that are loaded, which lag behind the wanted ones. */
    Settings loaded(Settings wanted) {
        return AssetLoader.withKey(wanted, loadedWith);
    }

    /** Starts what the halves still need, and takes in what is done. Returns whether there is news. */
    boolean update(List<Settings> halves) {
        boolean news = worker.deliver();
        filesChanged |= watch.changed();
        boolean isOutdated = !AssetLoader.keyOf(controls.all()).equals(loadedWith);
        if (busy != null) {
            if (work == Work.BAKING && isOutdated) {
                busy.cancel();
            }
            return news;
        }
        if (filesChanged || isOutdated || isPreview) {
            load(controls.all());
        } else {
            halves.stream()
                    .filter(half -> !assets.canDraw(half) && !unbakeable.contains(variantsOf(half)))
                    .findFirst()
                    .ifPresent(this::bake);
        }
        return news || busy != null;
    }

    private static Settings variantsOf(Settings settings) {
        return PartSettings.only(
                settings,
                List.of(
                        ShaderSettings.VARIANT,
                        ShaderSettings.SHADOWS,
                        SurfaceSettings.ALPHA_CUTOFF,
                        SurfaceSettings.OPACITY));
    }

    private void load(Settings wanted) {
        boolean afresh = filesChanged;
        filesChanged = false;
        start(Work.LOADING);
        Consumer<Message> failed = failure -> {
            busy = null;
            isPreview = false;
            remarks.clear();
            messages.fail(Messages.Topic.MATERIAL, failure);
            if (AssetLoader.keyOf(controls.all()).equals(AssetLoader.keyOf(wanted))) {
                controls.replaceAll(loaded(controls.all()));
            }
        };
        Runnable loadWhole = () -> worker.submit(
                () -> {
                    if (afresh) {
                        loader.forget();
                    }
                    return loader.loadUnbaked(wanted);
                },
                loaded -> upload(
                        loaded,
                        () -> {
                            busy = null;
                            if (!loaded.material().equals(assets.material())) {
                                messages.report((afresh ? "reloaded " : "material ")
                                        + loaded.material().name());
                            }
                            take(loaded, wanted, false);
                        },
                        failed),
                failed);
        if (wanted.find(MaterialSettings.MATERIAL).equals(loadedWith.find(MaterialSettings.MATERIAL))) {
            loadWhole.run();
        } else {
            worker.submit(
                    () -> preview(wanted),
                    preview -> {
                        preview.ifPresent(small -> take(small, wanted, true));
                        loadWhole.run();
                    },
                    failed);
        }
    }

    private void take(Assets loaded, Settings settings, boolean preview) {
        assets = loaded;
        isPreview = preview;
        loadedWith = AssetLoader.keyOf(settings);
        watch = watch.following(loaded.allFiles());
        unbakeable.clear();
        messages.resolve(Messages.Topic.MATERIAL);
        announce();
    }

    private void upload(Assets loaded, Runnable done, Consumer<Message> failed) {
        drawing.submit(
                renderer -> {
                    long start = System.nanoTime();
                    boolean finished = false;
                    while (!finished && System.nanoTime() - start < UPLOAD_NANOS) {
                        finished = renderer.uploadStep(loaded);
                    }
                    return finished;
                },
                finished -> {
                    if (finished) {
                        done.run();
                    } else {
                        upload(loaded, done, failed);
                    }
                },
                failed);
    }

    /** Bakes from the assets that are shown, because their files may be half-written by now. */
    private void bake(Settings half) {
        Progress progress = start(Work.BAKING);
        Assets shown = assets;
        Consumer<Message> failed = failure -> {
            busy = null;
            if (!progress.isCancelled()) {
                unbakeable.add(variantsOf(half));
                messages.fail(Messages.Topic.MATERIAL, failure);
            }
        };
        worker.submit(
                () -> {
                    loader.adopt(shown, half);
                    return loader.load(half, progress);
                },
                baked -> upload(
                        baked,
                        () -> {
                            busy = null;
                            assets = baked;
                        },
                        failed),
                failed);
    }

    private void announce() {
        controls.fit(assets);
        for (Message remark = remarks.poll(); remark != null; remark = remarks.poll()) {
            messages.remark(remark);
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
