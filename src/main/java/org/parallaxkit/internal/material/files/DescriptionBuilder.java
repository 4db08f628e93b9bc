package org.parallaxkit.internal.material.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.parallaxkit.internal.image.ImageFile;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.io.FileStamp;
import org.parallaxkit.internal.io.Message;
import org.parallaxkit.internal.material.AlbedoAlpha;
import org.parallaxkit.internal.material.MaterialSettings;
import org.parallaxkit.internal.material.NormalConvention;
import org.parallaxkit.internal.material.Packing;
import org.parallaxkit.internal.material.Role;
import org.parallaxkit.internal.material.SurfaceSettings;
import org.parallaxkit.internal.setting.Setting;
import org.parallaxkit.internal.setting.Settings;

/** Collects what a reader finds in a material's file. Values outside our ranges are brought into them. */
public final class DescriptionBuilder {

    private final String name;
    private final String origin;
    private final List<MapFile> maps = new ArrayList<>();
    private final Set<MaterialDescription.Missing> missing = new LinkedHashSet<>();
    private final Map<Role, MapFactor> factors = new EnumMap<>(Role.class);
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Set<Role> soughtByName = EnumSet.of(Role.HEIGHT);
    private final Set<Message> leftOut = new LinkedHashSet<>();
    private final Set<FileStamp> files = new LinkedHashSet<>();
    private Settings settings = Settings.NONE
            .with(MaterialSettings.PACKING, Packing.NONE)
            .with(MaterialSettings.ALBEDO_ALPHA, AlbedoAlpha.NONE);
    private boolean factorsMultiply = true;
    private double bumpScale = 1;
    private boolean twoSided;

    public DescriptionBuilder(String name, String origin) {
        this.name = name;
        this.origin = origin;
    }

    /** Fills a slot, or records its file as missing. Returns whether the file is there. */
    public boolean map(String reference, Optional<ImageFile> file, MapKind kind, OptionalInt channel) {
        file.ifPresentOrElse(
                found -> {
                    // A picture in a slot is no preview, whatever it looks like.
                    maps.add(new MapFile(found, kind == MapKind.BARE ? MapKind.ALBEDO : kind, channel));
                    searchIn(FileNames.folderOf(found.stamp().path()));
                    // A name such as rock_alb_ht tells of heights that the material does not use. Any slot for heights
                    // wins over them.
                    MapKind named = MapKind.of(found.shortName());
                    if (channel.isEmpty() && named != kind && named.namesAlpha() && named.fills(Role.HEIGHT)) {
                        maps.add(new MapFile(found, MapKind.BUMP, OptionalInt.of(named.channelOf(Role.HEIGHT))));
                    }
                },
                () -> missing.add(new MaterialDescription.Missing(reference, kind)));
        return file.isPresent();
    }

    public boolean has(Role role) {
        return maps.stream().anyMatch(map -> map.kind().fills(role));
    }

    /** Whether a slot names a file for a role, even one that is lost. */
    public boolean names(Role role) {
        return has(role) || missing.stream().anyMatch(lost -> lost.kind().fills(role));
    }

    public void factor(Role role, MapFactor factor) {
        factors.put(role, factor);
    }

    /** For formats in which a map replaces the value of its slot. */
    public void ignoreFactorsOfMaps() {
        factorsMultiply = false;
    }

    /** Gives a setting a value. */
    public <T> void set(Setting<T> setting, T value) {
        settings = settings.with(setting, value);
    }

    /** Leaves it to the albedo's pixels to tell what its alpha holds. */
    public void guessAlbedoAlpha() {
        settings = settings.without(List.of(MaterialSettings.ALBEDO_ALPHA));
    }

    /** The albedo's alpha cuts out whatever is less opaque than {@code cutoff}. */
    public void cutout(double cutoff) {
        if (cutoff > 0) {
            set(MaterialSettings.ALBEDO_ALPHA, AlbedoAlpha.OPACITY);
            set(SurfaceSettings.ALPHA_CUTOFF, Math.min(1, cutoff));
        }
    }

    /** Transparency that is blended in the engine. */
    public void blended() {
        cutout(0.5);
        leaveOut(Message.of(
                "the blending of its transparency, which becomes a cutout unless you use ",
                MaterialSettings.DECAL.advice()));
    }

    public void tiling(Setting<List<Double>> setting, double u, double v) {
        if (u < 0 || v < 0) {
            leaveOut("the mirroring in its tiling");
        }
        if ((u != 1 || v != 1 || setting.equals(SurfaceSettings.DETAIL_TILING)) && u != 0 && v != 0) {
            set(
                    setting,
                    List.of(SurfaceSettings.REPEATS.clamp(Math.abs(u)), SurfaceSettings.REPEATS.clamp(Math.abs(v))));
        }
    }

    /** What is added to the uvs after the tiling, with v running up the picture. */
    public void offset(double u, double v) {
        if (u != 0 || v != 0) {
            set(
                    SurfaceSettings.UV_OFFSET,
                    Stream.of(u, v)
                            .map(shift -> SurfaceSettings.OFFSETS.clamp(Math.round(1e6 * shift) / 1e6))
                            .toList());
        }
    }

    /** A negative scale turns both axes of normals that have been declared. */
    public void normalScale(double scale) {
        if (scale < 0 && settings.has(MaterialSettings.NORMAL_CONVENTION)) {
            declareNormals(
                    settings.get(MaterialSettings.NORMAL_CONVENTION) == NormalConvention.OPENGL
                            ? NormalConvention.DIRECTX
                            : NormalConvention.OPENGL,
                    !settings.get(MaterialSettings.FLIP_NORMAL_X));
        } else if (scale < 0 && has(Role.NORMAL)) {
            leaveOut("the sign of its normal scale");
        }
        if (Math.abs(scale) != 1 && has(Role.NORMAL)) {
            set(SurfaceSettings.NORMAL_SCALE, OptionalDouble.of(SurfaceSettings.SCALES.clamp(Math.abs(scale))));
        }
    }

    /** Multiplies the depth that would be chosen for its heights. */
    public void heightScale(double scale) {
        if (scale < 0) {
            leaveOut("the sign of its bump multiplier");
        }
        bumpScale = SurfaceSettings.SCALES.clamp(Math.abs(scale));
    }

    /** The depth of the engine's own parallax, in tile widths. */
    public void depth(double depth) {
        if (depth > 0) {
            // Engines keep 32-bit floats, whose last digits mean nothing.
            double rounded =
                    new BigDecimal(Math.min(1, depth)).round(new MathContext(4)).doubleValue();
            set(SurfaceSettings.STRENGTH, OptionalDouble.of(rounded));
        }
    }

    /** How the engine reads the normal map of a slot, which outranks what its pixels suggest. */
    public void declareNormals(NormalConvention convention, boolean flipsX) {
        set(MaterialSettings.NORMAL_CONVENTION, convention);
        set(MaterialSettings.FLIP_NORMAL_X, flipsX);
    }

    /** The same for the heights of a slot. */
    public void declareHeights(boolean isWhiteLowest) {
        set(MaterialSettings.INVERT_HEIGHT, isWhiteLowest);
    }

    /** The height that lies in the polygon. */
    public void midlevel(double height) {
        if (height < 1) {
            set(SurfaceSettings.MIDLEVEL, Math.max(0, Math.round(1000 * height) / 1000.0));
        }
    }

    public void twoSided(boolean on) {
        twoSided = on;
    }

    public void searchIn(Path folder) {
        folders.add(folder);
    }

    /** Lets images beside the material's own fill further roles. The height always may. */
    public void seekByName(Role... roles) {
        soughtByName.addAll(List.of(roles));
    }

    /** Names a property that is not drawn, in words such as "its vertex colours". */
    public void leaveOut(String property) {
        leaveOut(Message.of(property));
    }

    public void leaveOut(Message property) {
        leftOut.add(property);
    }

    public void wasReadFrom(FileStamp file) {
        files.add(file);
    }

    public MaterialDescription build() {
        return new MaterialDescription(
                name,
                origin,
                List.copyOf(maps),
                List.copyOf(missing),
                factors,
                factorsMultiply,
                bumpScale,
                settings,
                twoSided,
                folders,
                soughtByName,
                List.copyOf(leftOut),
                List.copyOf(files));
    }
}
