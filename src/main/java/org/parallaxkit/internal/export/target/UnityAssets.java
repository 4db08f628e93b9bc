package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.preset.Catalog;

/** The assets of a plain export for Unity. A GUID follows from the material's name, its settings and the place of its files. */
final class UnityAssets {
    private final ExportRequest request;
    private final UnityMeta meta;

    /** Two materials may have one name, so the place of the material's files counts too. Editing a map changes nothing. */
    UnityAssets(ExportRequest request, Bundle bundle) {
        this.request = request;
        meta = new UnityMeta(
                bundle,
                request.material().sources().maps().values().stream()
                                .findFirst()
                                .map(map -> UnityMeta.originOf(map.stamp().path()))
                                .orElse("")
                        + suffixOf(request));
    }

    /** Tells apart the exports of one material and variant whose other settings differ. It is empty if there are none. */
    static String suffixOf(ExportRequest request) {
        String stated = Catalog.OF_SHADER.stream()
                        .filter(setting -> request.settings().isStated(setting)
                                && !request.settings().get(setting).equals(setting.fallback())
                                && !setting.equals(ShaderSettings.VARIANT))
                        .map(setting -> setting + "=" + request.settings().text(setting))
                        .collect(joining(" "))
                + (request.config().mapping().decal() ? "decal" : "");
        return stated.isEmpty()
                ? ""
                : "_" + Digest.hexOf(stated.getBytes(StandardCharsets.UTF_8)).substring(0, 6);
    }

    UnityMeta meta() {
        return meta;
    }

    /** Returns the texture's GUID. */
    String addTexture(ExportedTexture texture) {
        return UnityFiles.addImportSettings(
                meta,
                request.textures().add(meta.bundle(), "", texture),
                texture,
                true,
                request.material().isBlend());
    }
}
