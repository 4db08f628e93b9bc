package org.parallaxkit.internal.cli;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.parallaxkit.heightfield.BakeKind;
import org.parallaxkit.heightfield.BakedMap;
import org.parallaxkit.internal.config.Resolver;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.config.Technique;
import org.parallaxkit.internal.export.BakedFiles;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.image.ImageEncoder;
import org.parallaxkit.internal.io.Markup;
import org.parallaxkit.internal.io.UsageException;
import org.parallaxkit.internal.material.LayerSettings;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.material.data.LoadedMaterial;
import org.parallaxkit.internal.material.data.LoadedPart;
import org.parallaxkit.internal.setting.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "bake",
        description =
                "Write the maps that envelope, edge, cone and exact read: all, or the one that --variant needs. With --derive-height, the heights too.")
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
        warn(ignoredInLoading(
                parts, settings, List.of(ShaderSettings.VARIANT), "a baked map follows from the heights alone"));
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
        List<BakeKind> kinds = settings.get(ShaderSettings.VARIANT)
                .bakedMap()
                .map(List::of)
                .orElse(Technique.usableWith(settings).stream()
                        .flatMap(variant -> variant.bakedMap().stream())
                        .toList());
        for (BakeKind kind : kinds) {
            BakedFiles.add(
                    bundle,
                    loaded,
                    kind,
                    heights -> BakedMap.bake(
                            heights, kind, new ProgressBar(line().getErr(), "baking " + kind, Duration.ZERO)));
        }
    }
}
