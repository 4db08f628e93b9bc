package org.parallaxkit.export;

import org.parallaxkit.image.Image;
import org.parallaxkit.material.Provenance;
import org.parallaxkit.shader.Dialect;
import org.parallaxkit.shader.HeightChannel;

/** GLSL 330, to the letter as the viewer compiles it. The shader can read the set's own height file as well as ours. */
final class GlslTarget implements Exporter {
    @Override
    public void add(Job job, Bundle bundle) {
        PlainMaterial.addGlsl(job, bundle, job.viewed(), Dialect.GLSL_330);
        PlainMaterial.add(
                job,
                bundle,
                job.viewed(),
                slot -> (slot.kind() == Slot.Kind.HEIGHT ? asStored(slot, Provenance.of(job.material())) : slot)
                        .addPng(job, bundle, ""));
    }

    /** The heights in the channel, and the way up, that the shader expects. */
    private static Slot asStored(Slot slot, Provenance provenance) {
        int channels = provenance.heightChannel() == HeightChannel.R
                ? 1
                : Math.max(3, provenance.heightChannel().index() + 1);
        return new Slot(slot.uniform(), slot.stem(), slot.kind(), slot.repeats(), () -> {
            Image heights = slot.image().get();
            return Image.of(
                    heights.width(),
                    heights.height(),
                    channels,
                    heights.type(),
                    (x, y, channel) -> provenance.heightInverted() ? 1 - heights.get(x, y, 0) : heights.get(x, y, 0));
        });
    }
}
