"""Keeps the translation catalogues in step with the `tr` calls in the source."""

from __future__ import annotations

import ast
import shutil
import subprocess
from html import escape
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT

LANGUAGES = ("de", "fr")


def path_of(language: str) -> Path:
    return ROOT / "i18n" / f"hyperunmix_{language}.ts"


def source_messages() -> list[str]:
    """Read from the syntax tree, because `pylupdate5` drops calls that span several lines."""
    files = [
        path for top in ("algorithms", "core", "provider") for path in (ROOT / top).rglob("*.py")
    ]
    nodes = (node for path in files for node in ast.walk(ast.parse(path.read_text())))
    calls = (
        node
        for node in nodes
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"
    )
    return sorted({ast.literal_eval(call.args[0]) for call in calls})


def read(language: str) -> dict[str, str]:
    messages = ElementTree.parse(path_of(language)).iter("message")
    return {message.findtext("source"): message.findtext("translation") for message in messages}


def write(language: str, known: dict[str, str]) -> None:
    """Drops stale messages, lists new ones as unfinished, and compiles."""
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-translated; no native speaker has checked it. -->",
        f'<TS version="2.1" language="{language}"><context><name>HyperUnmix</name>',
    ]
    for message in source_messages():
        text = escape(known.get(message, ""), False)
        lines.append(f"<message><source>{escape(message, False)}</source>")
        state = "" if text else ' type="unfinished"'
        lines.append(f"  <translation{state}>{text}</translation></message>")
    path_of(language).write_text("\n".join([*lines, "</context></TS>\n"]))
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([compiler, "-silent", path_of(language)], check=True)
