"""A stand-in for Unreal's Python module. It has the two habits of Unreal 5 that a script must allow for, and a camera that traces.

Interchange names an asset after its file, and deleting all nodes of a material deletes every second one.
"""

import math
import os

assets = {}
logged = []
actors = []
# The heights, as rows from v = 0, and whether the camera shows any depth. The test sets both.
relief = {}


class Thing:
    """Any object of the engine. It takes every call and every property."""

    def __init__(self, *values, **named):
        self.values = values
        self.nodes = []
        self.__dict__.update(named)

    def __getattr__(self, name):
        return self.__dict__.setdefault(name, Thing())

    def __call__(self, *values, **named):
        return Thing(*values, **named)

    def set_editor_property(self, name, value):
        setattr(self, name, value)

    def get_editor_property(self, name):
        return getattr(self, name)

    def get_path_name(self):
        return self.path


def __getattr__(name):
    return Thing()


def stored(path):
    return assets.setdefault(path, Thing(path=path))


def import_asset_tasks(tasks):
    for task in tasks:
        assert os.path.isfile(task.filename), task.filename
        task.imported_object_paths = [stored(task.destination_path + "/" + os.path.splitext(os.path.basename(task.filename))[0]).path]


def create_node(material, *place):
    material.nodes.append(Thing())
    return material.nodes[-1]


def spawn(kind, place, rotation=None):
    instance = Thing(set_scalar_parameter_value=relief.__setitem__)
    actors.append(Thing(place=place.values, static_mesh_component=Thing(create_dynamic_material_instance=lambda *given: instance)))
    return actors[-1]


def height_at(u, v):
    rows = relief["heights"]
    return rows[int(v * len(rows)) % len(rows)][int(u * len(rows)) % len(rows)]


def read_pixel(world, target, x, y, normalize):
    """The uv that a pixel shows, on a plane whose u runs up the screen and whose v runs to the left."""
    plane, camera = actors
    eye = (camera.place[2] - plane.place[2]) / 100
    spread = math.tan(math.radians(camera.capture_component2d.fov_angle / 2))
    slopes = [spread * (1 - (along + 0.5) / (target.values[1] / 2)) for along in (y, x)]
    for step in range(1001):
        u, v = (0.5 + slope * (eye + relief["Strength"] * relief["has_depth"] * step / 1000) for slope in slopes)
        if height_at(u, v) >= 1 - step / 1000:
            return Thing(r=u, g=v)


log = log_warning = logged.append
load_asset = lambda path: Thing() if path.startswith("/Engine/") else assets.get(path)
get_editor_subsystem = lambda kind: Thing(spawn_actor_from_object=spawn, spawn_actor_from_class=spawn, destroy_actor=actors.remove)
AssetToolsHelpers = Thing(get_asset_tools=lambda: Thing(
    import_asset_tasks=import_asset_tasks,
    create_unique_asset_name=lambda path, suffix: (path, os.path.basename(path) + ("1" if path in assets else "")),
    create_asset=lambda name, folder, kind, factory: stored(folder + "/" + name)))
EditorAssetLibrary = Thing(does_asset_exist=assets.__contains__)
MaterialEditingLibrary = Thing(
    create_material_expression=create_node,
    get_num_material_expressions=lambda material: len(material.nodes),
    delete_all_material_expressions=lambda material: setattr(material, "nodes", material.nodes[1::2]))
RenderingLibrary = Thing(read_render_target_raw_pixel=read_pixel)
SystemLibrary = Thing(get_engine_version=lambda: "5.stand-in", get_console_variable_int_value=lambda name: 0)
