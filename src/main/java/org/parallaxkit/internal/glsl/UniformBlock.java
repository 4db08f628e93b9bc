package org.parallaxkit.internal.glsl;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays uniforms out in one buffer, in a way that std140 and WGSL agree on. */
final class UniformBlock {
    private final List<Variable> members;

    /** Leaves out the samplers, and whatever else cannot be a member. */
    UniformBlock(Stages stages) {
        // The widest members come first, so that there are few gaps.
        members = stages.uniforms().stream()
                .filter(uniform -> bytes(uniform) > 0)
                .sorted(Comparator.<Variable, Boolean>comparing(
                                uniform -> stages.order().appended().contains(uniform.name()))
                        .thenComparing(UniformBlock::bytes, Comparator.reverseOrder()))
                .toList();
    }

    List<Variable> members() {
        return members;
    }

    /** Where each member lies, in bytes. */
    Map<String, Integer> offsets() {
        Map<String, Integer> offsets = new LinkedHashMap<>();
        int offset = 0;
        for (Variable member : members) {
            int alignment = Math.min(bytes(member), 4 * Float.BYTES);
            offset = (offset + alignment - 1) / alignment * alignment;
            offsets.put(member.name(), offset);
            offset += bytes(member);
        }
        return offsets;
    }

    static boolean isSampler(Variable uniform) {
        return uniform.type().contains("sampler");
    }

    private static int bytes(Variable uniform) {
        return GlslType.of(uniform)
                .map(type -> Float.BYTES * (type == GlslType.VEC3 ? 4 : type.components()))
                .orElse(0);
    }
}
