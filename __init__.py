"""HyperUnmix: hyperspectral unmixing for QGIS Processing."""


def classFactory(iface: object) -> object:
    """Entry point that QGIS calls. The import is lazy so that `core` works without QGIS."""
    from .core.setup.environment import require_python

    require_python()
    from .provider.plugin import HyperUnmixPlugin

    return HyperUnmixPlugin(iface)
