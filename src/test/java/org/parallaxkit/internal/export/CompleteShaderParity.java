package org.parallaxkit.internal.export;

import java.nio.file.Path;

/** For the hosts that run the template's own vertex and fragment shader. */
abstract class CompleteShaderParity extends Parity {
    @Override
    void probe(Path folder, Stage.Shot shot, String colour) {
        Path fragment = folder.resolve(shot.variant() + ".frag");
        replace(fragment, "light(readHit(hit), hit.position, share)", colour.replace("HIT", "hit.traced.uv"));
        replace(fragment, "displayColour(pixel.colour)", "pixel.colour");
    }
}
