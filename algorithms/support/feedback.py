"""A run's listener: QGIS's log, progress bar and cancel button."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback

from ...core.words import Words
from .refreshing import OpenLayers


class FeedbackListener:
    def __init__(
        self,
        feedback: QgsProcessingFeedback,
        words: Words,
        layers: OpenLayers,
        inputs: Collection[str] = (),
    ) -> None:
        self.feedback, self.words, self.layers = feedback, words, layers
        self.held: Collection[str] = layers.paths
        self.inputs = inputs
        self.reached = 0.0

    def advance(self, fraction: float) -> None:
        self.reached = max(self.reached, fraction)
        self.feedback.setProgress(100 * self.reached)

    def info(self, message: str) -> None:
        self.feedback.pushInfo(self.words.named(message))

    def warn(self, message: str) -> None:
        self.feedback.pushWarning(self.words.named(message))

    def cancelled(self) -> bool:
        if QgsApplication.platform() == "qgis_process":  # It has no event loop to deliver Ctrl-C.
            QgsApplication.processEvents()
        return bool(self.feedback.isCanceled())

    def staged(self, folder: Path) -> None:
        """A run in this process cleans up after itself."""

    def may_publish(self) -> bool:
        if self.cancelled():
            return False
        self.layers.release()
        return True
