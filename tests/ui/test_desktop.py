import json
import os
import subprocess
from pathlib import Path

from support import ROOT


def test_the_zip_in_a_clean_spanish_desktop_loads_its_example_and_leaves_nothing_behind(tmp_path):
    command = [ROOT / "scripts" / "desktop", Path(__file__).with_name("in_desktop.py"), "es"]
    subprocess.run(command, env={**os.environ, "ISOHYET_SEEN": str(tmp_path / "seen.json")}, check=True)
    seen = json.loads(Path("seen.json").read_text())
    assert "error" not in seen, seen["error"]
    assert seen["dialogs"] == {}
    assert seen["layers"]["Lámina de diseño (mm)"] == "singlebandpseudocolor" and len(seen["layers"]) == 9
    assert (seen["run_dialogs"], seen["reloaded"]) == (4, 27)
    assert (
        seen["project"].endswith("example.qgz") and seen["source"].startswith("T=100 años") and seen["designers"] == 4
    )
    assert all(
        seen["loaded"][name] != seen["before"][name]
        for name in ("docks", "menus", "buttons", "actions", "items", "provider")
    )
    assert seen["after"] == seen["before"]
