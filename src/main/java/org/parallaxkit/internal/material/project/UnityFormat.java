package org.parallaxkit.internal.material.project;

import java.util.List;
import java.util.regex.Pattern;

/** Unity's .mat, for the built-in pipeline, URP, HDRP and shaders of a project's own. */
final class UnityFormat implements MaterialFormat {
    private static final Pattern TEXTURE = Pattern.compile("m_Texture: \\{fileID: -?[1-9]|m_Parent: \\{fileID: [1-9]");

    @Override
    public List<String> endings() {
        return List.of(".mat");
    }

    @Override
    public List<Entry> materialsIn(MaterialFile file) {
        UnityProperties.check(file);
        return List.of(new Entry(file.stem(), "", out -> new UnityMaterial(file, out).read()));
    }

    @Override
    public boolean mayNameImages(String text) {
        return TEXTURE.matcher(UnityGuids.unwrapped(text)).find();
    }
}
