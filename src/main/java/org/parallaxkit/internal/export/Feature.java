package org.parallaxkit.internal.export;

import org.parallaxkit.internal.config.ShaderConfig;
import org.parallaxkit.internal.config.ShadowMode;
import org.parallaxkit.internal.material.Role;

/** A feature of the viewer that some targets cannot carry, or not in full. Each is a row of the table in the docs. */
public enum Feature {
    SELF_SHADOWS("self-shadowing"),
    DEPTH_OFFSET("depth offset"),
    CAST_SHADOWS("other objects' shadows"),
    CAST_SHADOWS_ON_RELIEF("those shadows follow the relief"),
    MESH_TANGENTS("mesh tangents"),
    CURVED_OUTLINE("curved outline"),
    SLAB_SIDES("a slab's sides"),
    TRIPLANAR("triplanar"),
    ISLANDS("islands"),
    DECAL("decals"),
    NO_REPEAT("no repeat"),
    WATER("water"),
    SUPERSAMPLE("supersampling"),
    DETAIL_AND_CUTOUT("detail map, cutout");

    private final String title;

    Feature(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    boolean isUsedBy(ShaderConfig config) {
        return switch (this) {
            case SELF_SHADOWS -> config.shadows().mode() != ShadowMode.OFF;
            case DEPTH_OFFSET, CAST_SHADOWS_ON_RELIEF -> config.display().depthOffset();
            case CAST_SHADOWS -> config.display().readsShadowMap();
            case MESH_TANGENTS -> config.mapping().meshTangents();
            case CURVED_OUTLINE, SLAB_SIDES -> config.mapping().silhouette();
            case TRIPLANAR -> config.mapping().triplanar();
            case ISLANDS -> config.mapping().islands();
            case DECAL -> config.mapping().decal();
            case NO_REPEAT -> config.blending().hasCopies();
            case WATER -> config.water().isPresent();
            case SUPERSAMPLE -> config.display().supersample();
            case DETAIL_AND_CUTOUT ->
                config.material().has(Role.DETAIL) || config.material().has(Role.OPACITY);
        };
    }
}
