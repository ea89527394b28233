"""HyperUnmix: hyperspectral unmixing for QGIS Processing."""


def classFactory(iface: object) -> object:
    """Entry point that QGIS calls. The import is lazy so that `core` works without QGIS."""
    from .provider.plugin import HyperUnmixPlugin

    return HyperUnmixPlugin(iface)
