package org.parallaxkit.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.BakedFiles;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.heightfield.Bake;
import org.parallaxkit.internal.heightfield.BakeCache;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "bake",
        description =
                "Write the baked maps that --variant and --shadows horizon need, or else those of envelope, edge, cone and exact. With --derive-height, the heights too.")
final class BakeCommand extends MaterialCommand {
    @Mixin
    private OutputFolderFlags output = new OutputFolderFlags();

    @Override
    public void run() {
        Settings settings = flags.settings(material);
        if (!settings.get(LayerSettings.LAYERS).isEmpty()) {
            Resolver.objectionToLayers(settings.only(List.of(ShaderSettings.VARIANT)))
                    .ifPresent(objection -> {
                        throw new UsageException(objection);
                    });
        }
        Bundle bundle = new Bundle();
        // The strength does not matter to a bake, so it goes unmentioned.
        List<LoadedPart> parts = load(settings.with(SurfaceSettings.STRENGTH, OptionalDouble.of(0)));
        List<Setting<?>> used = settings.get(ShaderSettings.SHADOWS) == ShadowMode.HORIZON
                ? List.of(
                        ShaderSettings.VARIANT,
                        ShaderSettings.SHADOWS,
                        ShaderSettings.UV_RECT,
                        SurfaceSettings.ALPHA_CUTOFF,
                        SurfaceSettings.OPACITY)
                : List.of(ShaderSettings.VARIANT);
        warn(ignoredInLoading(parts, settings, used, "a baked map follows from the heights alone"));
        parts.stream()
                .map(LoadedPart::material)
                .filter(loaded -> !loaded.isFlat())
                .forEach(loaded -> add(bundle, loaded, settings));
        output.write("", bundle, inputs(settings, filesOf(parts)), progress("writing"))
                .files()
                .forEach(file -> print("wrote " + file));
    }

    private void add(Bundle bundle, LoadedMaterial loaded, Settings settings) {
        if (loaded.encoding().heightDerived()) {
            bundle.add(
                    Markup.identifier(loaded.name()) + "_height.png",
                    ImageEncoder.png(loaded.heights().image()));
        }
        List<Bake> bakes = Resolver.bakesFor(settings, loaded);
        if (bakes.isEmpty()) {
            bakes = Technique.usableWith(settings).stream()
                    .flatMap(variant -> variant.bakedMap().stream())
                    .map(Bake::of)
                    .toList();
        }
        for (Bake bake : bakes) {
            BakedFiles.add(
                    bundle,
                    loaded,
                    bake,
                    BakeCache.standard()
                            .baker(new ProgressBar(line().getErr(), "baking " + bake.kind(), Duration.ZERO)));
        }
    }
}
