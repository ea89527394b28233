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

RUN = "hyperunmix/run"  # A property of a group: what tells its run from others.
OUTPUT = "hyperunmix/output"  # A property of a layer's node: the core's name for it.
PICTURES = (BLEND, DOMINANT)  # From the top. They cover the other rasters.


def add_to_group(root: QgsLayerTree, layer: QgsMapLayer, output: str, run: str, title: str) -> None:
    """Points lie on the pictures, and these on the other maps, which start hidden."""
    node = root.findLayer(layer.id())
    if node is None:
        return
    group = group_of_run(root, run) or _new_group(node.parent(), run, title)
    node.setCustomProperty(OUTPUT, output)
    place = sum(_rank(own) <= _rank(node) for own in group.children() if own is not node)
    group.insertChildNode(place, node.clone())  # First, or QGIS would drop the layer with its node.
    node.parent().removeChildNode(node)
    has_picture = any(own.customProperty(OUTPUT) in PICTURES for own in group.children())
    for own in group.findLayers():
        is_picture = own.customProperty(OUTPUT) in PICTURES
        is_raster = isinstance(own.layer(), QgsRasterLayer)
        if has_picture and own.customProperty(OUTPUT) and not is_picture:
            own.setExpanded(False)
            own.setItemVisibilityChecked(own.itemVisibilityChecked() and not is_raster)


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


def _has_rasters(node: QgsLayerTreeNode) -> bool:
    nodes = [node] if isinstance(node, QgsLayerTreeLayer) else node.findLayers()
    return any(isinstance(own.layer(), QgsRasterLayer) for own in nodes)


def _rank(node: QgsLayerTreeNode) -> int:
    output = node.customProperty(OUTPUT)
    if not _has_rasters(node):
        return 0
    return 1 + (PICTURES.index(output) if output in PICTURES else len(PICTURES))
