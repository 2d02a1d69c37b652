"""Follows the manual's pages that have Python in them, with the built command."""

import gzip
import json
import re
import shlex
import subprocess
from pathlib import Path

import pytest
from helpers import ROOT

CLI = ROOT / "apps/cli" / json.loads((ROOT / "apps/cli/package.json").read_text())["bin"]["filterplan"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def follow(page):
    names = {"__name__": "__main__"}
    text = (ROOT / "apps/docs/guide" / page).read_text()
    for language, body in re.findall(r"^```(python|sh)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL):
        if language == "python":
            exec(body, names)
        elif body.startswith("filterplan "):
            subprocess.run(["node", CLI, *shlex.split(body)[1:]], check=True)
    return names


def test_no_other_page_has_python():
    pages = [page.name for page in (ROOT / "apps/docs").glob("*/*.md") if "```python" in page.read_text()]
    assert sorted(pages) == ["datatrove.md", "ray-data.md"]


@pytest.mark.usefixtures("cluster")
def test_ray_data():
    follow("ray-data.md")
    [stage] = json.loads(Path("plan.json").read_text())["plan"]["stages"]
    assert stage["services"] == ["fill", "short", "words"]


@pytest.mark.usefixtures("offline_only")
def test_datatrove():
    good = " ".join(f"the w{n} of x{n}y with z{n}" for n in range(100, 120))
    Path("texts").mkdir()
    for file in "ab":
        texts = {f"{file}{n}": [good, "Too short.", "the spam and " * 40][n % 3] for n in range(6)}
        Path("texts", file).write_text("\n".join(json.dumps({"id": id, "text": text}) for id, text in texts.items()))
    assert follow("datatrove.md")["workers"] == 2
    lines = [line for path in Path("kept").iterdir() for line in gzip.decompress(path.read_bytes()).splitlines()]
    assert sorted(json.loads(line)["id"] for line in lines) == ["a0", "a3", "b0", "b3"]
