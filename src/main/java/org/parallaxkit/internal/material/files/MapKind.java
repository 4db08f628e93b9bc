package org.parallaxkit.internal.material.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.parallaxkit.internal.io.FileNames;
import org.parallaxkit.internal.material.Role;

/**
 * What a file's name says that it holds. Where two kinds can fill a role, the one declared first is preferred.
 *
 * <p>A layout gives the role in each of red, green, blue and alpha: height, roughness, smoothness, metallic,
 * occlusion, transparency, a mask of emission, x for one that is not drawn, or a dot for none.
 */
public enum MapKind {
    ALBEDO(
            Role.ALBEDO,
            "....",
            "basecolor basecolour albedo color colour col diffuse diff dif alb bc basemap diffusecolor albedotransparency"),
    NORMAL_GL(Role.NORMAL, "....", "normalgl norgl nrmgl nmgl normalopengl normalogl ngl"),
    NORMAL(Role.NORMAL, "....", "normal normals nor nrm nrml nml norm nm ddn nohq tangentnormal n"),
    NORMAL_DX(Role.NORMAL, "....", "normaldx nordx nrmdx nmdx normaldirectx ndx"),
    HEIGHT(null, ".h..", "height heights heightfield hght hgt ht hm elevation parallax h"),
    DISPLACEMENT(null, ".h..", "displacement displace displ disp dsp dp"),
    DEPTH(null, ".h..", "depth"),
    ROUGHNESS(null, ".r..", "roughness rough rgh r"),
    SMOOTHNESS(null, ".s..", "smoothness glossiness gloss smooth"),
    METALLIC(null, ".m..", "metallic metalness metalic metal met mtl m"),
    OCCLUSION(null, ".o..", "ambientocclusion occlusion mixedao ambocc occ ao"),
    OPACITY(null, ".t..", "opacity alpha cutout"),
    EMISSION(
            Role.EMISSION,
            "....",
            "emissive emission emissivecolor emissioncolor emit emis emiss glow luma illum illumination selfillum"),
    ORM(null, "orm.", "orm arm aorm occlusionroughnessmetallic aoroughnessmetallic aoroughmetal"),
    ORD(null, "orh.", "ord ordp"),
    DPR(null, "hr..", "dpr"),
    RMA(null, "rmo.", "rma rmao rmaos"),
    MRA(null, "mro.", "mra mrao"),
    MER(null, "mer.", "mer mers"),
    METALLIC_ROUGHNESS(null, ".rm.", "metallicroughness metalroughness metalrough roughnessmetallic mr"),
    METALLIC_SMOOTHNESS(null, "m..s", "metallicsmoothness metallicgloss"),
    UNITY_MASK(null, "mo.s", "maskmap"),
    RED_OCCLUSION(null, "o...", ""),
    ALBEDO_HEIGHT(Role.ALBEDO, "...h", ""),
    ALBEDO_ROUGHNESS(Role.ALBEDO, "...r", ""),
    ALBEDO_SMOOTHNESS(Role.ALBEDO, "...s", ""),
    ALBEDO_OPACITY(Role.ALBEDO, "...t", ""),
    ALBEDO_SPECULAR(Role.ALBEDO, "...x", ""),
    NORMAL_HEIGHT(Role.NORMAL, "...h", "nh nrmh"),
    NORMAL_ROUGHNESS(Role.NORMAL, "...r", ""),
    NORMAL_SMOOTHNESS(Role.NORMAL, "...s", "ddna"),
    NORMAL_SPECULAR(Role.NORMAL, "...x", ""),
    /** Heights in most sets, and a normal map in many. */
    BUMP(null, ".h..", "bump"),
    /** Parallax heights in Bethesda's games, and the editor's preview in some of id Tech's. */
    LETTER_P(null, ".h..", "p"),
    /** A file that ends in d, beside another colour map. */
    LETTER_D_HEIGHT(null, ".h..", ""),
    /** Only a material's slot tells a detail map. */
    DETAIL(Role.DETAIL, "....", ""),
    /** Normals in id Tech's games, and an ordinary word elsewhere. */
    LOCAL(Role.NORMAL, "....", "local"),
    /** Diffuse in most sets, but displacement beside another colour map. */
    LETTER_D(Role.ALBEDO, "....", "d"),
    LETTER_A(Role.ALBEDO, "....", "a c co"),
    /** Glow in some games, and gloss or an environment mask in others. */
    LETTER_E(Role.EMISSION, "....", "e g em"),
    /** Named like the material itself: its colour if nothing else is, and otherwise a preview. */
    BARE(Role.ALBEDO, "....", ""),
    /** Specular in most sets, and LabPBR's smoothness, metal and emission in Minecraft's. */
    LETTER_S(null, "....", "s"),
    UNUSED(
            null,
            "....",
            "specular spec specularlevel refl reflection cavity curvature translucency transmission thickness fuzz idmap mask sss roughao bentnormal normalbent objectnormal normalobject worldnormal msn smdi");

    private static final int ALPHA = 3;
    private static final Map<String, MapKind> BY_WORD = index();

    private final @Nullable Role whole;
    private final String layout;
    private final String words;

    MapKind(@Nullable Role whole, String layout, String words) {
        this.whole = whole;
        this.layout = layout;
        this.words = words;
    }

    /** The kind that a lower-case phrase without separators names. */
    static Optional<MapKind> named(String phrase) {
        return Optional.ofNullable(BY_WORD.get(phrase));
    }

    /** The kind of a file that a flag names for {@code role}: what its name says, if that can fill the role. */
    static MapKind given(Role role, MapKind named) {
        return Stream.concat(Stream.of(named), Arrays.stream(values()))
                .filter(kind -> kind.fills(role))
                .findFirst()
                .orElseThrow();
    }

    /** What a file's name says by itself. It can tell a packed or a smoothness map, but only in its last words. */
    public static MapKind of(String fileName) {
        return MapName.readings(MapName.words(FileNames.withoutExtension(fileName)))
                .get(0)
                .kind();
    }

    /** What a file in a model's slot for this kind holds: the same, unless its name tells a packed, a gloss or a specular map. */
    public MapKind refinedBy(String fileName) {
        MapKind named = of(fileName);
        return (this == BUMP && named.whole == Role.NORMAL)
                        || (named == UNUSED && whole == null)
                        || (named != BARE
                                && Arrays.stream(Role.values()).anyMatch(role -> fills(role) && named.fills(role)))
                ? named
                : this;
    }

    public boolean fills(Role role) {
        return whole == role || channelOf(role) >= 0;
    }

    /** The channel that holds a one-channel role, or -1. */
    public int channelOf(Role role) {
        return switch (role) {
            case HEIGHT -> layout.indexOf('h');
            case ROUGHNESS -> Math.max(layout.indexOf('r'), layout.indexOf('s'));
            case METALLIC -> layout.indexOf('m');
            case OCCLUSION -> layout.indexOf('o');
            case OPACITY -> layout.indexOf('t');
            case EMISSION -> layout.indexOf('e');
            case ALBEDO, NORMAL, DETAIL -> -1;
        };
    }

    public boolean holdsSmoothness() {
        return layout.contains("s");
    }

    /** Whether this is an albedo or a normal map whose name says what its alpha holds. */
    public boolean namesAlpha() {
        return whole != null && layout.charAt(ALPHA) != '.';
    }

    /** Whether the file is meant to be a grey picture of heights. */
    public boolean isPlainHeight() {
        return layout.equals(HEIGHT.layout);
    }

    /** Kinds of one rank are equally trusted, so the better file wins; lower is better. */
    MapKind rank() {
        return switch (this) {
            case NORMAL, NORMAL_DX -> NORMAL_GL;
            case DISPLACEMENT -> HEIGHT;
            default -> this;
        };
    }

    private Stream<String> words() {
        return Pattern.compile("\\w+").matcher(words).results().map(MatchResult::group);
    }

    private static Map<String, MapKind> index() {
        Map<String, MapKind> index = new HashMap<>();
        for (MapKind kind : values()) {
            kind.words().forEach(word -> index.put(word, kind));
        }
        // A compound such as diffspec or normal_height names the colour channels and then the alpha.
        for (MapKind compound : values()) {
            if (compound.namesAlpha()) {
                List<String> alphas = wordsForAlpha(compound.layout.charAt(ALPHA))
                        .filter(word -> word.length() > 1)
                        .toList();
                (compound.whole == Role.ALBEDO ? ALBEDO : NORMAL)
                        .words()
                        .filter(word -> word.length() > 2)
                        .forEach(first -> alphas.forEach(second -> index.putIfAbsent(first + second, compound)));
            }
        }
        Map.copyOf(index).forEach((word, kind) -> index.putIfAbsent(word + "map", kind));
        return Map.copyOf(index);
    }

    private static Stream<String> wordsForAlpha(char role) {
        return role == 'x'
                ? Stream.of("spec", "specular")
                : Arrays.stream(values())
                        .filter(kind -> kind.layout.equals("." + role + "..") && kind != DEPTH)
                        .flatMap(MapKind::words);
    }
}
