"""A program or model written against any release keeps working."""

import copy

import pinning
import pytest

# Defaults that were changed on purpose. Each has its step in docs/upgrading.md.
NEW_DEFAULTS = {("unmix", "BRIGHTNESS"): "area", ("Unmix", "brightness"): "'area'"}
NEW_DEFAULTS |= {("seminmfgbm", "SUM_WEIGHT"): 1, ("SemiNmfGbm", "sum_weight"): "1"}
NEW_TYPES = {"CLASS_FIELD": "field"}  # Picked from a list; it takes any text, as before.
KEYWORD_ONLY = "KEYWORD_ONLY"


@pytest.fixture(scope="module")
def today(qgis):
    return pinning.interface()


def losses(old, new):
    """What a caller of `old` would miss in `new`."""
    found = []
    for kind, compare in [("algorithms", algorithm_losses), ("exports", export_losses)]:
        for name, facts in old[kind].items():
            own = compare(name, facts, new[kind][name]) if name in new[kind] else ["is gone"]
            found += [f"{name} {loss}" for loss in own]
    return found


def algorithm_losses(name, old, new):
    yield from (key for key, kind in old["results"].items() if new["results"].get(key) != kind)
    yield from old["parameters"].keys() - new["parameters"].keys()
    for key, now in new["parameters"].items():
        then = old["parameters"].get(key, {**now, "required": False})
        choices, (low, high) = then.get("choices", []), then.get("range", (0, 0))
        kept = {
            "type": now["type"] in (then["type"], NEW_TYPES.get(key)),
            "default": now["default"] == NEW_DEFAULTS.get((name, key), then["default"]),
            "required": now["required"] <= then["required"],
            "choices": now.get("choices", [])[: len(choices)] == choices,
            "range": now.get("range", (0, 0))[0] <= low and high <= now.get("range", (0, 0))[1],
        }
        yield from (f"{key} {fact}" for fact, holds in kept.items() if not holds)


def export_losses(name, old, new):
    for fact in ("members", "outputs"):
        yield from set(old.get(fact, ())) - set(new.get(fact, ()))
    then, now = old.get("arguments", []), new.get("arguments", [])
    for position, (key, kind, default) in enumerate(then):
        wanted = [key, kind, NEW_DEFAULTS.get((name, key), default)]
        if wanted not in (now if kind == KEYWORD_ONLY else now[position : position + 1]):
            yield key
    known = {key for key, _, _ in then}
    yield from (key for key, _, default in now if key not in known and not default)


def test_nothing_of_the_interface_is_lost(pinned, today):
    assert losses(pinned, today) == []


def test_every_result_is_still_returned(qgis, pinned, stored):
    returned = pinning.result_keys(qgis, stored, pinned["returned"])
    assert {
        name: lost
        for name, keys in pinned["returned"].items()
        if (lost := {*keys} - {*returned[name]})
    } == {}


BREAKS = {
    "vca is gone": lambda new: new["algorithms"].pop("vca"),
    "hysime COUNT": lambda new: new["algorithms"]["hysime"]["results"].pop("COUNT"),
    "classfractions LAYER": lambda new: parameters(new, "classfractions").pop("LAYER"),
    "rasu START choices": lambda new: parameters(new, "rasu")["START"]["choices"].remove("vca"),
    "rasu SEED default": lambda new: parameters(new, "rasu")["SEED"].update(default=1),
    "rasu SEED range": lambda new: parameters(new, "rasu")["SEED"].update(range=[0, 9]),
    "vca NEW required": lambda new: parameters(new, "vca").update(
        NEW=parameters(new, "vca")["INPUT"]
    ),
    "score is gone": lambda new: new["exports"].pop("score"),
    "Spectra take": lambda new: new["exports"]["Spectra"]["members"].remove("take"),
    "Unmix n_endmembers": lambda new: new["exports"]["Unmix"]["arguments"].reverse(),
    "run listener": lambda new: new["exports"]["run"]["arguments"].pop(6),
}


def parameters(interface, algorithm):
    return interface["algorithms"][algorithm]["parameters"]


@pytest.mark.parametrize("loss", BREAKS)
def test_each_kind_of_break_is_noticed(today, loss):
    broken = copy.deepcopy(today)
    BREAKS[loss](broken)
    assert loss in losses(today, broken)
