"""Builds the jars with Maven, and puts them into the package."""

import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
LIB = Path("ehrhart", "lib")


def gather_jars() -> None:
    cli = HERE.parent / "cli"
    if not (cli / "pom.xml").is_file():
        return  # A source archive has the jars already.
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building Ehrhart needs Maven (mvn) and JDK 17. A wheel needs only a JRE.")
    goals = ["-q", "-B", "-Dmaven.test.skip", "-pl", "cli", "-am", "package"]
    subprocess.run([maven, *goals], cwd=HERE.parent, check=True)
    lib = HERE / "src" / LIB
    shutil.rmtree(lib, ignore_errors=True)
    lib.mkdir()
    jars = (cli / "target" / "jars.txt").read_text(encoding="utf-8").split("|")
    for jar in [*jars, str(cli / "target" / "ehrhart-cli.jar")]:
        shutil.copy(jar, lib)


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        gather_jars()
        # An earlier build may have left other versions of the jars.
        shutil.rmtree(Path(self.build_lib) / LIB, ignore_errors=True)
        super().run()


class SourceWithJars(sdist):  # type: ignore[misc]
    def run(self) -> None:
        gather_jars()
        super().run()


setup(cmdclass={"build_py": BuildWithJars, "sdist": SourceWithJars})
