"""Calls into Crest's jar, through Py4J.

Jobs run in the JVM of a Spark session. All else runs in a small helper JVM, so it needs no
session, starts quickly, and leaves the user free to give Spark's JVM any settings later.
"""

import os
import re
import shutil
import subprocess
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pyspark
from py4j.java_gateway import GatewayParameters, JavaGateway, launch_gateway

from crest._files import BUNDLED, jar

JAVA_OPTIONS = (
    "--add-modules=jdk.incubator.vector -XX:CompileCommand=quiet"
    " -XX:CompileCommand=dontinline,dev.crest.kernel.Vector*::* -XX:-UseCountedLoopSafepoints"
)
"""The options with which a JVM runs Crest's vector loops at full speed."""

QUIET_LOG = "-Dlog4j2.configurationFile=" + (BUNDLED / "conf" / "log4j2.properties").as_uri()

_OLDEST_JAVA = 17
_lock = threading.Lock()
_helper: tuple[JavaGateway, "subprocess.Popen[bytes]"] | None = None


def answer(reply: Any) -> Any:
    """The value of a Java `Reply`, or else the error that it stands for."""
    if (refusal := reply.refusal()) is not None:
        raise ValueError(refusal)
    if (failure := reply.failure()) is not None:
        raise RuntimeError(failure)
    return reply.value()


def long_call(method: Callable[..., Any], *arguments: object) -> Any:
    """The `answer` of a method that may take long enough for the user to interrupt it.

    It is called on a thread of its own, since Py4J turns an interrupt into errors of other kinds.
    """
    pool = ThreadPoolExecutor(1)
    try:
        return answer(pool.submit(method, *arguments).result())
    finally:
        pool.shutdown(wait=False)


def bridge(jvm: Any, name: str) -> Any:
    """One of the Java classes that are made for this package."""
    return getattr(jvm, "dev.crest.job.python." + name)


def require_java() -> str:
    """The `java` command that Spark would use. It refuses one that is missing or too old."""
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    needed = f"Crest needs Java {_OLDEST_JAVA} or later"
    if java is None:
        raise RuntimeError(
            f"{needed}, and there is none {'in JAVA_HOME' if home else 'on the PATH'}"
        )
    said = subprocess.run(
        [java, "-version"], check=False, capture_output=True, text=True, errors="replace"
    )
    version = re.search(r'version "(?:1\.)?(\d+)', said.stderr)
    if said.returncode != 0:
        raise RuntimeError(f"{needed}, and {java} does not start: {said.stderr.strip()}")
    if version and int(version[1]) < _OLDEST_JAVA:
        raise RuntimeError(f"{needed}, and {java} is Java {version[1]}. Set JAVA_HOME")
    return java


def helper() -> Any:
    """The helper JVM. It is started when it is first needed, and ends with Python."""
    global _helper
    with _lock:
        if _helper is None or _helper[1].poll() is not None:
            _helper = _launch()
        return _helper[0].jvm


def _launch() -> tuple[JavaGateway, "subprocess.Popen[bytes]"]:
    # Spark's own jars have Py4J, Hadoop and Parquet.
    jars = Path(os.environ.get("SPARK_HOME") or Path(pyspark.__file__).parent, "jars")
    py4j = next(jars.glob("py4j*.jar"), None)
    if py4j is None:
        raise RuntimeError(f"Spark's jars are not in {jars}. Install pyspark, or mend SPARK_HOME")
    port, token, process = launch_gateway(
        java_path=require_java(),
        jarpath=str(py4j),
        classpath=os.pathsep.join([jar(), str(jars / "*")]),
        javaopts=[*JAVA_OPTIONS.split(), QUIET_LOG, "-Xlog:disable", "-Djava.awt.headless=true"],
        die_on_exit=True,
        enable_auth=True,
        create_new_process_group=True,  # An interrupted cell must not end it.
        return_proc=True,
    )
    parameters = GatewayParameters(port=port, auth_token=token)
    return JavaGateway(gateway_parameters=parameters), process
