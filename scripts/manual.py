"""The manual as web pages, since a browser shows Markdown as plain text."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.PyQt.QtGui import QGuiApplication, QTextDocument

STYLE = """
body { font: 16px/1.5 sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
table { border-collapse: collapse; margin: 1em 0 } img { max-width: 100% } pre { margin: 0 1em }
td { padding: 0 1.2em 0 0; border-bottom: 1px solid #dde1e7; vertical-align: top }
td p { margin: .3em 0 } thead, b { font-weight: 600 } code { background: #f1f3f6 }
"""
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
_application = QGuiApplication.instance() or QGuiApplication([])


def web_page(source: Path) -> str:
    """Qt reads the Markdown; its styles give way to ours."""
    document, text = QTextDocument(), source.read_text()
    document.setMarkdown(text)
    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r'<span style="[^"]*font-family[^"]*">([^<]*)</span>', r"<code>\1</code>", body)
    body = re.sub(r'<span style="[^"]*font-weight[^"]*">([^<]*)</span>', r"<b>\1</b>", body)
    body = re.sub(r' (style|border|cellspacing|cellpadding)="[^"]*"', "", body)
    body = re.sub(r'(href="[^":]*)\.md', r"\1.html", body)
    body = re.sub(r"<(h\d)>(.*?)</h\d>", _with_anchor, body)
    title = text.partition("\n")[0].lstrip("# ")
    return (
        f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><style>{STYLE}</style>{body}'
    )


def _with_anchor(heading: re.Match[str]) -> str:
    words = re.sub(r"<[^>]*>|[^\w -]", "", heading[2]).lower()
    return f'<{heading[1]} id="{words.replace(" ", "-")}">{heading[2]}</{heading[1]}>'
