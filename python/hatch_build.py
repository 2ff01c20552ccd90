"""Puts Crest's jar and its study files into the package, before a wheel is made of it."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class BundleJar(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        project = Path(self.root).parent
        bundled = Path(self.root, "src", "crest", "bundled")
        if Path(self.root, "PKG-INFO").is_file():
            return  # This is a source distribution, which was made with the jar in it.
        jar = project / "lib" / "crest.jar"  # A release archive has it there.
        if not jar.is_file():
            jar = build_jar(project)
        shutil.rmtree(bundled, ignore_errors=True)
        shutil.copytree(project / "conf", bundled / "conf")
        shutil.copy(jar, bundled)


def build_jar(project: Path) -> Path:
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError("Building Crest needs a JDK and Maven, and mvn is not on the PATH.")
    if not (project / "pom.xml").is_file():
        raise RuntimeError("Build python/ where it lies in Crest's tree, since it needs the rest.")
    options = ["-B", "-q", "-Dquick", "-Dmaven.test.skip", "-pl", "job", "-am"]
    subprocess.run([maven, *options, "package"], cwd=project, check=True)
    return project / "job" / "target" / "crest.jar"
