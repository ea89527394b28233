"""Keeps the layers of a run in one group of the layer tree."""

from __future__ import annotations

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsRasterLayer,
)

from ...core.values.maps import BLEND, DOMINANT
from .legends import legend_of_layer

RUN = "hyperunmix/run"  # A property of a group: what tells its run from others.
OUTPUT = "hyperunmix/output"  # A property of a layer's node: the core's name for it.
PICTURES = (BLEND, DOMINANT, "cube")  # From the top. They cover the other rasters.


def add_to_group(root: QgsLayerTree, layer: QgsMapLayer, output: str, run: str, title: str) -> None:
    """Points lie on the pictures, and these on the other maps, which start hidden."""
    node = root.findLayer(layer.id())
    if node is None:
        return
    group = group_of_run(root, run) or _new_group(node.parent(), run, title)
    node.setCustomProperty(OUTPUT, output)
    lower = (at for at, own in enumerate(group.children()) if _rank(own) > _rank(node))
    place = next(lower, len(group.children()))
    _move(node, group, place)
    group.setExpanded(False)  # The view shows a new group closed until its state changes.
    group.setExpanded(True)
    has_picture = any(own.customProperty(OUTPUT) in PICTURES for own in group.children())
    for own in group.findLayers():
        is_picture = own.customProperty(OUTPUT) in PICTURES
        is_raster = isinstance(own.layer(), QgsRasterLayer)
        if has_picture and own.customProperty(OUTPUT) and not is_picture:
            own.setExpanded(False)
            own.setItemVisibilityChecked(own.itemVisibilityChecked() and not is_raster)


def move_out_of_group(root: QgsLayerTree, layer: QgsMapLayer) -> None:
    """QGIS adds a layer beside the selected one, which may be of another run."""
    node = root.findLayer(layer.id())
    if (group := group_around(node)) is not None:
        _move(node, group.parent(), group.parent().children().index(group))


def group_of_run(root: QgsLayerTreeGroup, run: str) -> QgsLayerTreeGroup | None:
    for group in root.findGroups():
        if found := group if group.customProperty(RUN) == run else group_of_run(group, run):
            return found
    return None


def group_around(node: QgsLayerTreeNode | None) -> QgsLayerTreeGroup | None:
    """That of the run which made it."""
    while node is not None and not node.customProperty(RUN):
        node = node.parent()
    return node


def uncover_map(node: QgsLayerTreeLayer) -> None:
    """Once the user recolours the map of materials, the blend over it would belie its legend."""
    group = group_around(node)
    if group is None or node.customProperty(OUTPUT) != DOMINANT:
        return
    renderer = node.layer().renderer()
    shown = (
        [own.color.name() for own in renderer.classes()] if renderer.type() == "paletted" else []
    )
    if shown != [colour for _, colour in legend_of_layer(node.layer())]:
        for own in group.findLayers():
            if own.customProperty(OUTPUT) == BLEND:
                own.setItemVisibilityChecked(False)


def hide_run(root: QgsLayerTree, layer_id: str) -> None:
    """Its points would show the old names and colours beside the new ones."""
    if (group := group_around(root.findLayer(layer_id))) is not None:
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)


def _new_group(parent: QgsLayerTreeGroup, run: str, title: str) -> QgsLayerTreeGroup:
    """Over every raster and earlier run beside it, and under the user's own points and zones."""
    if (earlier := group_around(parent)) is not None:
        parent = earlier.parent()
    taken = {group.name() for group in parent.findGroups()}
    names = (f"{title} {number}" if number > 1 else title for number in range(1, len(taken) + 2))
    covered = (place for place, own in enumerate(parent.children()) if _has_rasters(own))
    group = parent.insertGroup(next(covered, 0), next(own for own in names if own not in taken))
    group.setCustomProperty(RUN, run)
    return group


def _move(node: QgsLayerTreeLayer, parent: QgsLayerTreeGroup, place: int) -> None:
    """The copy comes first, or QGIS would drop the layer with its last node."""
    parent.insertChildNode(place, node.clone())
    node.parent().removeChildNode(node)


def _has_rasters(node: QgsLayerTreeNode) -> bool:
    nodes = [node] if isinstance(node, QgsLayerTreeLayer) else node.findLayers()
    return any(isinstance(own.layer(), QgsRasterLayer) for own in nodes)


def _rank(node: QgsLayerTreeNode) -> int:
    output = node.customProperty(OUTPUT)
    if not _has_rasters(node):
        return 0
    return 1 + (PICTURES.index(output) if output in PICTURES else len(PICTURES))
