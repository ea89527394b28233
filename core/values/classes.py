"""Class labels as people type them, and how a run tells which classes it found."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Sequence

from ..progress import Progress
from ..text import listed, tr


def class_key(label: str) -> str:
    """The same for "Bare soil", "bare_soil" and "BareSoil". "1 2" is not "12"."""
    plain = unicodedata.normalize("NFKC", label).casefold()
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(re.split(r"[\s_]+", plain)))


def unified(labels: Sequence[str], progress: Progress) -> list[str]:
    """With one spelling, the commonest, for labels that differ only in case or spacing."""
    spellings = defaultdict(list)
    for label, _ in Counter(labels).most_common():
        spellings[class_key(label) or label].append(label)
    if merged := [" = ".join(own) for own in spellings.values() if len(own) > 1]:
        progress.warn(
            tr(
                "Names that differ only in letter case or spacing are one class: {names}.",
                names=listed(merged, 10),
            )
        )
    usual = {label: own[0] for own in spellings.values() for label in own}
    return [usual[label] for label in labels]


def tell_classes(labels: Sequence[str], progress: Progress) -> None:
    counts = Counter(filter(None, labels))
    if max(counts.values(), default=0) > 1:
        entries = [f"{label} ({count})" for label, count in counts.items()]
        progress.info(tr("Classes: {classes}.", classes=listed(entries)))
