import shutil
import subprocess
import sys

import pytest
from helpers import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
# The environment has the build's one requirement, so no registry is needed.
LOCAL = ["--no-index", "--no-build-isolation"]


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


@pytest.fixture
def repository(tmp_path):
    folder = tmp_path / "repository"
    shutil.copytree(ROOT / "apps/python", folder / "apps/python", ignore=shutil.ignore_patterns(".*", "__pycache__"))
    author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q", "-b", "main"], ["add", "."], [*author, "commit", "-qm", "snapshot"]):
        run("git", *command, cwd=folder)
    return folder


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_installs_and_profiles_with_nothing_else_there(source, repository, tmp_path):
    if source == "wheel":
        run(*PIP, "wheel", *LOCAL, repository / "apps/python", cwd=tmp_path)
        [requirement] = tmp_path.glob("filterplan-*-py3-none-any.whl")
    else:
        requirement = f"git+{repository.as_uri()}#subdirectory=apps/python"
    site = tmp_path / "site"
    run(*PIP, "install", *LOCAL, "--target", site, requirement, cwd=tmp_path)
    program = "from filterplan import *; profile([Step('odd', filter=lambda n: n % 2)], [1], 'trace.csv')"
    run(sys.executable, "-S", "-c", program, cwd=site)
    assert (site / "trace.csv").read_text().startswith("item,filter,passed,ms\n0,odd,true,")
    assert (site / "filterplan/py.typed").exists()
