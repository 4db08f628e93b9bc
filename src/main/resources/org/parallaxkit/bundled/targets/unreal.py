# {{licence}}
# Imports the maps beside it, and builds a material and its instances. Run it in Unreal's editor.

import json
import os
import re

import unreal

FOLDER = os.path.dirname(os.path.abspath(__file__))
SETTINGS = json.loads("""
{{settings}}""")
DESTINATION = "/Game/ParallaxKit/" + SETTINGS["folder"]

Compression = unreal.TextureCompressionSettings
Sampler = unreal.MaterialSamplerType
Output = unreal.CustomMaterialOutputType
editing = unreal.MaterialEditingLibrary
tools = unreal.AssetToolsHelpers.get_asset_tools()

# Grayscale keeps 16 bits, and VectorDisplacementmap keeps four bytes as they are.
KINDS = {
    "colour": (Compression.TC_DEFAULT, Sampler.SAMPLERTYPE_COLOR),
    "normal": (Compression.TC_NORMALMAP, Sampler.SAMPLERTYPE_NORMAL),
    "linear": (Compression.TC_GRAYSCALE, Sampler.SAMPLERTYPE_LINEAR_GRAYSCALE),
    "height": (Compression.TC_GRAYSCALE, Sampler.SAMPLERTYPE_LINEAR_GRAYSCALE),
    "envelopes": (Compression.TC_VECTOR_DISPLACEMENTMAP, Sampler.SAMPLERTYPE_LINEAR_COLOR),
    "horizons": (Compression.TC_VECTOR_DISPLACEMENTMAP, Sampler.SAMPLERTYPE_LINEAR_COLOR),
    "mesh-data": (Compression.TC_VECTOR_DISPLACEMENTMAP, Sampler.SAMPLERTYPE_LINEAR_COLOR),
    "baked": (Compression.TC_VECTOR_DISPLACEMENTMAP, Sampler.SAMPLERTYPE_LINEAR_COLOR),
}

# The node's own result is the base colour. Each of these goes to the material attribute of its name.
OUTPUTS = {
    "Normal": Output.CMOT_FLOAT3,
    "Roughness": Output.CMOT_FLOAT1,
    "Metallic": Output.CMOT_FLOAT1,
    "AmbientOcclusion": Output.CMOT_FLOAT1,
    "EmissiveColor": Output.CMOT_FLOAT3,
    "OpacityMask": Output.CMOT_FLOAT1,
    "PixelDepthOffset": Output.CMOT_FLOAT1,
}


def configured(target, **properties):
    for name, value in properties.items():
        target.set_editor_property(name, value)
    return target


def vector(value):
    return unreal.LinearColor(*(value + [0.0])[:3], 1.0)


def import_texture(described):
    task = configured(
        unreal.AssetImportTask(), filename=os.path.join(FOLDER, described["file"]), destination_path=DESTINATION,
        destination_name="T_" + os.path.splitext(described["file"])[0], automated=True, replace_existing=True)
    tools.import_asset_tasks([task])
    # Interchange ignores the name that is asked for.
    paths = task.get_editor_property("imported_object_paths")
    if not paths:
        raise RuntimeError("Unreal did not import " + described["file"] + "; the Output Log says why")
    along_u, along_v = (unreal.TextureAddress.TA_WRAP if repeats else unreal.TextureAddress.TA_CLAMP
                        for repeats in (described["repeats"], described.get("repeats_v", described["repeats"])))
    texture = configured(
        unreal.load_asset(paths[0]), compression_settings=KINDS[described["kind"]][0],
        srgb=described["kind"] == "colour", address_x=along_u, address_y=along_v, virtual_texture_streaming=False)
    if described["nearest"]:
        configured(texture, filter=unreal.TextureFilter.TF_NEAREST)
    if described["kind"] in ("height", "baked", "mesh-data"):
        # The tracer counts texels, so no smaller version may stand in. The texture groups for data are avoided, because
        # they replace the compression setting and need another sampler type.
        configured(texture, never_stream=True)
        configured(texture, mip_gen_settings=unreal.TextureMipGenSettings.TMGS_SIMPLE_AVERAGE
                   if described["kind"] == "height" else unreal.TextureMipGenSettings.TMGS_NO_MIPMAPS)
    if described["kind"] in ("height", "envelopes", "horizons"):
        configured(texture, filter=unreal.TextureFilter.TF_TRILINEAR)
    return texture


def create_asset(name, kind, factory):
    """A plugin's assets are updated in place. Any other asset that exists may have been edited, so a new one gets a free name."""
    if SETTINGS["updates"] and unreal.EditorAssetLibrary.does_asset_exist(DESTINATION + "/" + name):
        return unreal.load_asset(DESTINATION + "/" + name)
    _, free_name = tools.create_unique_asset_name(DESTINATION + "/" + name, "")
    return tools.create_asset(free_name, DESTINATION, kind, factory)


def connect(source, output, target, pin):
    if not editing.connect_material_expressions(source, output, target, pin):
        raise RuntimeError("cannot connect the pin " + pin)


def input_nodes(material, switches):
    nodes = {}

    def add(pin, kind, output="", **properties):
        nodes[pin] = (configured(editing.create_material_expression(material, kind, -900, 130 * len(nodes)), **properties), output)

    add("Position", unreal.MaterialExpressionWorldPosition,
        world_position_shader_offset=unreal.WorldPositionIncludedOffsets.WPT_CAMERA_RELATIVE_NO_OFFSETS)
    add("Camera", unreal.MaterialExpressionCameraPositionWS)
    add("MeshNormal", unreal.MaterialExpressionVertexNormalWS)
    add("MeshTangent", unreal.MaterialExpressionVertexTangentWS)
    add("UV", unreal.MaterialExpressionTextureCoordinate)
    add("ToEye", unreal.MaterialExpressionCameraVectorWS)
    add("ToLight", unreal.MaterialExpressionSkyAtmosphereLightDirection)
    if "PARALLAX_VERTEX_WATER" in switches:
        add("VertexColour", unreal.MaterialExpressionVertexColor)
    for pin, described in SETTINGS["textures"].items():
        add(pin, unreal.MaterialExpressionTextureObjectParameter, parameter_name=pin,
            texture=import_texture(described), sampler_type=KINDS[described["kind"]][1])
    for pin, value in SETTINGS["values"].items():
        if len(value) == 1:
            add(pin, unreal.MaterialExpressionScalarParameter, parameter_name=pin, default_value=value[0])
        else:
            add(pin, unreal.MaterialExpressionVectorParameter, parameter_name=pin,
                default_value=vector(value))
    return nodes


def connect_attributes(material, custom):
    """Python cannot name the material's own pin for the pixel depth offset, but it can name this node's."""
    configured(material, use_material_attributes=True)
    attributes = editing.create_material_expression(material, unreal.MaterialExpressionMakeMaterialAttributes, -280, 0)
    connect(custom, "", attributes, "BaseColor")
    for pin in OUTPUTS:
        connect(custom, "Out" + pin, attributes, pin)
    editing.connect_material_property(attributes, "", unreal.MaterialProperty.MP_MATERIAL_ATTRIBUTES)


def connect_properties(material, custom, state):
    pins = unreal.MaterialProperty
    for output, pin in (("", pins.MP_BASE_COLOR), ("OutNormal", pins.MP_NORMAL), ("OutRoughness", pins.MP_ROUGHNESS),
                        ("OutMetallic", pins.MP_METALLIC), ("OutAmbientOcclusion", pins.MP_AMBIENT_OCCLUSION),
                        ("OutEmissiveColor", pins.MP_EMISSIVE_COLOR), ("OutOpacityMask", pins.MP_OPACITY_MASK)):
        editing.connect_material_property(custom, output, pin)
    if state["depth_offset"]:
        unreal.log_warning("This version of Unreal hides Pixel Depth Offset from Python. Open " + material.get_path_name()
                           + " and connect OutPixelDepthOffset to it.")


def make_decal(material, custom, position):
    """A translucent surface writes no depth. It is drawn a thousandth of the way to the camera, in front of what it lies on."""
    configured(material, blend_mode=unreal.BlendMode.BLEND_TRANSLUCENT,
               translucency_lighting_mode=unreal.TranslucencyLightingMode.TLM_SURFACE_PER_PIXEL_LIGHTING)
    editing.connect_material_property(custom, "OutOpacityMask", unreal.MaterialProperty.MP_OPACITY)
    lift = configured(editing.create_material_expression(material, unreal.MaterialExpressionMultiply, -280, 500), const_b=-0.001)
    connect(position, "", lift, "A")
    if hasattr(unreal.MaterialProperty, "MP_WORLD_POSITION_OFFSET"):
        editing.connect_material_property(lift, "", unreal.MaterialProperty.MP_WORLD_POSITION_OFFSET)
    else:
        unreal.log_warning("This version of Unreal hides World Position Offset from Python. Open " + material.get_path_name()
                           + " and connect the Multiply node to it.")


def node_code(switches):
    """The file has the switches of the first material on. Any other material puts its own in their place."""
    with open(os.path.join(FOLDER, SETTINGS["stem"] + "_node.hlsl"), encoding="utf-8") as file:
        code = re.sub(r"#define \w+ // on in this material\n", "", file.read())
    return "".join("#define " + switch + "\n" for switch in switches) + code


def material_name(state):
    """An instance cannot change the code of a node, so each further set of switches gets a material that is named after it."""
    if state["switches"] == SETTINGS["switches"]:
        return "M_" + SETTINGS["stem"]
    features = "".join(switch[len("PARALLAX_"):].title().replace("_", "") for switch in state["switches"])
    return "M_" + SETTINGS["stem"] + "_" + (features or "Plain")


def delete_nodes(material):
    """Unreal 5 removes nodes from the list that it is walking, so one call leaves about half of them."""
    for _ in range(editing.get_num_material_expressions(material)):
        editing.delete_all_material_expressions(material)


def build_material(state):
    material = configured(
        create_asset(material_name(state), unreal.Material, unreal.MaterialFactoryNew()),
        tangent_space_normal=False, two_sided=state["two_sided"],
        blend_mode=unreal.BlendMode.BLEND_MASKED if state["masked"] else unreal.BlendMode.BLEND_OPAQUE)
    # Mobile devices would otherwise trace in half floats.
    if hasattr(unreal, "MaterialFloatPrecisionMode"):
        configured(material, float_precision_mode=unreal.MaterialFloatPrecisionMode.MFPM_FULL)
    else:
        configured(material, use_full_precision=True)
    delete_nodes(material)
    nodes = input_nodes(material, state["switches"])
    custom = configured(
        editing.create_material_expression(material, unreal.MaterialExpressionCustom, -550, 0),
        code=node_code(state["switches"]), description="Parallax Kit", output_type=Output.CMOT_FLOAT3,
        inputs=[configured(unreal.CustomInput(), input_name=pin) for pin in nodes],
        additional_outputs=[configured(unreal.CustomOutput(), output_name="Out" + pin, output_type=kind)
                            for pin, kind in OUTPUTS.items()])
    for pin, (node, output) in nodes.items():
        connect(node, output, custom, pin)

    if state["depth_offset"] and hasattr(unreal.MaterialProperty, "MP_MATERIAL_ATTRIBUTES"):
        connect_attributes(material, custom)
    else:
        connect_properties(material, custom, state)
    if state["decal"]:
        make_decal(material, custom, nodes["Position"][0])
    editing.recompile_material(material)
    return material


def build_instance(name, own, parent):
    instance = create_asset("MI_" + name, unreal.MaterialInstanceConstant, unreal.MaterialInstanceConstantFactoryNew())
    editing.set_material_instance_parent(instance, parent)
    for pin, described in own.get("textures", {}).items():
        editing.set_material_instance_texture_parameter_value(instance, pin, import_texture(described))
    for pin, value in own.get("values", {}).items():
        if len(value) == 1:
            editing.set_material_instance_scalar_parameter_value(instance, pin, value[0])
        else:
            editing.set_material_instance_vector_parameter_value(instance, pin, vector(value))
    editing.update_material_instance(instance)
    unreal.log("Parallax Kit made " + instance.get_path_name())


def build_all():
    masters = {material_name(SETTINGS): build_material(SETTINGS)}
    for name, own in SETTINGS["instances"].items():
        state = own.get("state", SETTINGS)
        if material_name(state) not in masters:
            masters[material_name(state)] = build_material(state)
        build_instance(name, own, masters[material_name(state)])
    unreal.EditorAssetLibrary.save_directory(DESTINATION)


{{main}}