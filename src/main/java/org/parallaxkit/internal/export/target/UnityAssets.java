package org.parallaxkit.internal.export.target;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.parallaxkit.internal.config.ShaderSettings;
import org.parallaxkit.internal.export.Boilerplate;
import org.parallaxkit.internal.export.Bundle;
import org.parallaxkit.internal.export.ExportRequest;
import org.parallaxkit.internal.export.ExportedTexture;
import org.parallaxkit.internal.export.UnityMeta;
import org.parallaxkit.internal.io.Digest;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.preset.Catalog;
import org.parallaxkit.internal.shader.TextureBinding;

/** Unity's .meta files. A GUID follows from the material's name, its settings and the place of its files. */
final class UnityAssets {
    private final ExportRequest request;
    private final Bundle bundle;
    private final UnityMeta meta;

    /** Two materials may have one name, so the place of the material's files counts too. Editing a map changes nothing. */
    UnityAssets(ExportRequest request, Bundle bundle) {
        this.request = request;
        this.bundle = bundle;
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

    String guid(String file) {
        return meta.guid(file);
    }

    void addText(String file, String text) {
        meta.add(file, text);
    }

    /** Returns the texture's GUID. */
    String addTexture(ExportedTexture texture) {
        String file = request.textures().add(bundle, "", texture);
        boolean baked = texture.isBaked();
        boolean heights = texture.is(Role.HEIGHT);
        boolean isData = texture.content() != TextureBinding.Content.COLOUR
                && texture.content() != TextureBinding.Content.LINEAR;
        bundle.addImportSettings(
                file + ".meta",
                Boilerplate.file(
                        "unity.meta",
                        request,
                        Map.of(
                                "guid", guid(file),
                                "mipmaps", baked ? "0" : "1",
                                "srgb", texture.isColour() ? "1" : "0",
                                "filter", baked || texture.sharp() ? "0" : "2",
                                "anisotropy",
                                        Integer.toString(
                                                isData && texture.content() != TextureBinding.Content.MESH_DATA
                                                        ? 0
                                                        : texture.anisotropy()),
                                "wrap", texture.repeats() ? "0" : "1",
                                "type", texture.is(Role.NORMAL) ? "1" : "0",
                                "keepsSize", baked || heights ? "1" : "0",
                                // Unity's numbers for RGBA32, RGBA64, R16, and a format of its own choice.
                                "format",
                                        baked
                                                ? "4"
                                                : heights && request.material().isBlend() ? "74" : heights ? "9" : "-1",
                                "compression", isData ? "0" : "1")));
        return guid(file);
    }
}
