"""The groups that mineral species are mapped in, since their absorptions are alike.

The grouping is model-labelled.
"""

from __future__ import annotations

SPECIES = {
    "kaolin": "dickite endellite halloysite kaolin/smect kaolinite nacrite",
    "alunite": "alunite ammonioalunite natroalunite",
    "mica/smectite": "ammonio-illite/smec ammonio-smectite cookeite illite lepidolite "
    "montmorillonite muscovite paragonite rectorite roscoelite smectite",
    "pyrophyllite": "pyrophyllite",
    "buddingtonite": "buddingtonite",
    "jarosite": "ammonio-jarosite jarosite natrojarosite plumbojarosite",
    "gypsum": "bassanite gypsum",
    "nontronite": "nontronite",
    "carbonate": "calcite dolomite magnesite",
    "chlorite": "chlorite clinochlore corrensite prochlorite thuringite",
    "epidote": "clinozoisite epidote",
    "Mg-OH": "actinolite anthophyllite antigorite chrysotile hectorite lizardite nephrite "
    "richterite saponite sepiolite serpentine talc tremolite",
    "hematite": "hematite",
    "goethite": "goethite limonite",
}
# Of the groups that absorb in the shortwave infrared, which iron oxides do not.
COLOURS = {
    "kaolin": "#f2c230",
    "alunite": "#d7263d",
    "mica/smectite": "#2e86de",
    "pyrophyllite": "#f27d16",
    "buddingtonite": "#f49ac2",
    "jarosite": "#8c564b",
    "gypsum": "#8e44ad",
    "nontronite": "#a3b814",
    "carbonate": "#45d0d9",
    "chlorite": "#2ca02c",
    "epidote": "#14532d",
    "Mg-OH": "#1b2a6b",
}
_GROUPS = {species: group for group, names in SPECIES.items() for species in names.split()}


def species_of(name: str) -> str:
    """Libraries begin a sample's name with its species."""
    return "".join(name.replace("_", " ").casefold().split()[:1])


def group_of(name: str) -> str:
    """Empty for a species that is in none."""
    return _GROUPS.get(species_of(name), "")


def group_of_mixture(name: str) -> str:
    """As in "Montmorillonite+Illi", where libraries cut names short. All parts must agree."""
    groups = {
        next((own for species, own in _GROUPS.items() if species.startswith(part)), "")
        for part in species_of(name).split("+")
    }
    return groups.pop() if "+" in name and len(groups) == 1 else group_of(name)
