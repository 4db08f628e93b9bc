package org.parallaxkit.internal.export;

import org.parallaxkit.internal.export.target.ExportTarget;
import org.parallaxkit.testing.UnderAll;

/** The three.js plugin under WebGPURenderer. */
@UnderAll
class ThreeNodesPluginTest extends PluginParity {
    /** The end of the page's address, which chooses the backend. */
    String backend() {
        return "?webgpu";
    }

    @Override
    ExportTarget target() {
        return ExportTarget.THREE;
    }

    /** The frame's target encodes sRGB, so the colour is decoded first. It is the same text in both languages. */
    @Override
    void probe(String colour) {
        Parity.replace(
                root.resolve("webgpu.js"),
                "    this.colorNode = own;",
                "    this.colorNode = own; this.outputNode = TSL.vec4(TSL.sRGBTransferEOTF(TSL.expression('"
                        + colour.replace("HIT", "reliefHit.traced.uv") + "', 'vec3')), 1);");
    }

    @Override
    void draw() throws Exception {
        Browser.run(root, "three-plugin.html" + backend());
    }
}
