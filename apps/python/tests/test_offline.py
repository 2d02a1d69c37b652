"""The launcher is tested by looking at what it sets up. Nothing is sent anywhere."""

import json
import os
import subprocess
import sys

import offline
import pytest

LOOK = """
import json, os, pathlib, socket
print(json.dumps({
    "interfaces": [name for _, name in socket.if_nameindex()],
    "routes": pathlib.Path("/proc/net/route").read_text().splitlines()[1:],
    "namespace": os.readlink("/proc/self/ns/net"),
    "home": {path.name: path.read_text() for path in pathlib.Path.home().iterdir()},
    "env": dict(os.environ),
}))
"""


def launch(*command, **env):
    return subprocess.run([sys.executable, offline.__file__, *command], env=env, capture_output=True, text=True)


@pytest.mark.usefixtures("offline_only")
def test_a_command_has_loopback_alone_and_a_scratch_home():
    seen = json.loads(launch(sys.executable, "-c", LOOK, PATH=os.environ["PATH"], RAY_ADDRESS="auto").stdout)
    assert (seen["interfaces"], seen["routes"]) == (["lo"], [])
    assert seen["namespace"] != os.readlink("/proc/self/ns/net")
    assert seen["home"] == {"ray_bootstrap_config.yaml": "{}\n"}
    assert not os.path.exists(seen["env"]["HOME"])
    assert seen["env"]["RAY_USAGE_STATS_ENABLED"] == "0"
    assert "RAY_ADDRESS" not in seen["env"]


def test_with_no_namespace_nothing_runs(tmp_path):
    ended = launch(sys.executable, "-c", "print('ran')", PATH=str(tmp_path))
    assert (ended.returncode, ended.stdout) == (77, "")
    assert "Cannot make a network namespace" in ended.stderr


@pytest.mark.usefixtures("offline_only")
def test_no_process_outlives_the_launcher():
    if "--pid" not in offline.unshare():
        pytest.skip("no process namespace can be made here")
    command = [sys.executable, offline.__file__, "sh", "-c", "setsid sleep 60 & echo $HOME; sleep 60"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as launcher:
        home = launcher.stdout.readline().strip()
        launcher.terminate()
        # The pipe closes only when every process that holds it has gone.
        launcher.communicate(timeout=30)
    assert (launcher.returncode, os.path.exists(home)) == (143, False)
