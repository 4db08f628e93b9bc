package org.parallaxkit.internal.export;

import java.nio.file.Path;
import org.parallaxkit.internal.export.target.ExportTarget;

/** For the hosts that run the template's own vertex and fragment shader. */
abstract class CompleteShaderParity extends Parity {
    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        Path fragment = folder.resolve(shot.variant() + ".frag");
        replace(
                fragment,
                target() == ExportTarget.LIBGDX
                        ? "allLights(hit, share, toEye)"
                        : "light(readHit(hit), hit.position, share)",
                colour.replace("HIT", "hit.traced.uv"));
        replace(fragment, "displayColour(pixel.colour)", "pixel.colour");
    }
}
