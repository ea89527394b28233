"""Every setting, declared once with its default and range. The dialogs read them from here.

Nothing here imports NumPy or numba, so that QGIS can list the algorithms without them.
"""
