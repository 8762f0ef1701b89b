"""Sheets of captioned panels, for the docs."""

from pathlib import Path

from texloom.sheets import Panel, sheet

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "images"


def save_sheet(name: str, rows: list[list[Panel]]) -> None:
    sheet(rows).save(FOLDER / name, quality=88, subsampling=0)
