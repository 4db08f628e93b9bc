package org.parallaxkit.internal.export.plugin;

import java.util.List;
import org.parallaxkit.internal.export.ExportedMaterial;
import org.parallaxkit.internal.export.OutputFolder;
import org.parallaxkit.internal.glsl.Template;
import org.parallaxkit.internal.setting.Settings;

/**
 * What a plugin's shared files follow from.
 *
 * @param settings what the user gave for all materials
 * @param folder the output folder as it is before the export
 * @param added the materials of this export, which join those of the folder or take their place
 */
public record PluginContents(Template template, Settings settings, OutputFolder folder, List<ExportedMaterial> added) {}
