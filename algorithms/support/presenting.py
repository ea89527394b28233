"""Makes results arrive in a project named and styled."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from ...core.text import tr
from .request import Request
from .styles import style_for

if TYPE_CHECKING:
    from ...core.values.preview import Preview

# QGIS skips a post-processor whose Python half is gone, as it is for an algorithm inside a model.
_waiting: set[QgsProcessingLayerPostProcessorInterface] = set()


class _LoadsStyle(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.loadDefaultStyle()
        _waiting.discard(self)


def present(request: Request, previews: Mapping[str, Preview]) -> None:
    context, source = request.context, request.input_path
    for (name, path), output in zip(request.destinations.items(), request.outputs):
        sidecar = Path(path).with_suffix(".qml")
        style = style_for(output, previews[output]) if output in previews else None
        if style and not (source and sidecar == source.with_suffix(".qml")):
            try:
                sidecar.write_text(style, encoding="utf-8")
            except OSError:
                request.listener.warn(tr('The style "{path}" could not be written.', path=sidecar))
        if context.willLoadLayerOnCompletion(path):
            details = context.layerToLoadOnCompletionDetails(path)
            label = request.algorithm.parameterDefinition(name).description()
            if details.name in (label, name):  # Not a name that a model's author chose.
                has_name = source and not str(source).startswith(QgsProcessingUtils.tempFolder())
                details.name = f"{label} ({source.stem})" if source and has_name else label
            # A temporary file is called OUTPUT, which inside a model would become the layer's name.
            details.forceName |= path.startswith(QgsProcessingUtils.tempFolder())
            styler = _LoadsStyle()
            _waiting.add(styler)
            details.setPostProcessor(styler)
