import finding
import numpy as np
from ground import SCENES, read_scene


def test_jpls_minerals_are_named_or_left(data):
    named = finding.named(finding.library("jpl_minerals"), finding.library("usgs_1995_aviris224"))
    assert named.right >= 0.4 and named.wrong <= 0.12 and named.absent_but_named <= 0.15


def test_jpls_minerals_are_found_in_potsdam(data):
    scattered, dense, untouched = (
        finding.mixed_in("enmap_potsdam_mosaic", share) for share in (0.02, 0.75, 0)
    )
    assert scattered[0] >= 0.75 and dense[0] >= 0.84 and untouched[1] <= 0.01


def test_cuprite_has_its_hill_its_fan_and_its_playa(data):
    cube = read_scene("cuprite_50x90").cube
    groups = finding.mapped_groups(cube, np.loadtxt(SCENES / "cuprite_50x90" / "wavelengths.txt"))
    assert np.mean(groups[34:45, :10] == "kaolin") > 0.8
    assert np.mean(groups[:10, 25:55] == "alunite") > 0.8
    assert np.mean(groups[10:35, -6:] == "mica/smectite") > 0.6


def test_targets_are_found(data):
    assert finding.hysu_found(finding.detector("ace"), "endmembers_field.csv") >= 18
    assert np.mean(list(finding.precisions(finding.detector("mf"))), axis=0)[0] > 0.55
