"""Sessions that users start themselves. A Python has one JVM for good, so each runs in its own."""

import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

PRELUDE = """
import crest
from pyspark.sql import SparkSession

builder = SparkSession.builder.config("spark.ui.enabled", "false")
"""


@pytest.fixture
def python(tmp_path):
    def run(script):
        command = [sys.executable, "-c", PRELUDE + textwrap.dedent(script)]
        done = subprocess.run(
            command, cwd=tmp_path, check=False, capture_output=True, text=True, timeout=300
        )
        assert done.returncode == 0, done.stderr
        assert list(tmp_path.iterdir()) == []
        return done.stdout.splitlines()

    return run


def test_a_session_with_the_jar_needs_nothing_else(python):
    script = """
    crest.pmepr([1, 1])  # It must not start Spark's JVM, whose settings would then be fixed.
    spark = builder.master("local[2]").config("spark.jars", crest.jar()).getOrCreate()
    members = spark.read.format("crest").option("family", "davis-jedwab").option("m", 3).load()
    print(members.where("pmepr(re, im) <= 2 and pmepr <= 2").count())
    print(crest.run(family="davis-jedwab", m=3).summary["members"].item())
    spark.stop()
    try:
        crest.run(family="davis-jedwab", m=3, spark=spark)
    except ValueError as error:
        print(error)
    """
    assert python(script) == [
        "768",
        "768",
        "this Spark session has been stopped. crest.session() starts a new one",
    ]


def test_a_session_without_the_jar_gets_it_on_its_executors(python):
    script = """
    spark = builder.master("local-cluster[1,2,1024]").getOrCreate()
    print(len(crest.export(family="davis-jedwab", m=3).members))
    members = spark.read.format("crest").option("family", "davis-jedwab").option("m", 3).load()
    print(members.where("pmepr(re, im) <= 2 and pmepr <= 2").count())
    """
    assert python(script) == ["768", "768"]


def test_spark_connect_is_told_what_it_cannot_do(python):
    script = """
    builder.config("spark.connect.grpc.binding.address", "127.0.0.1")
    spark = builder.remote("local[1]").config("spark.jars", crest.jar()).getOrCreate()
    members = spark.read.format("crest").option("family", "davis-jedwab").option("m", 3).load()
    print(crest.pmepr([1, 1]), members.where("pmepr(re, im) <= 2").count())
    try:
        crest.run(family="davis-jedwab", m=3)
    except NotImplementedError as error:
        print(error)
    """
    arrays, refusal = python(script)
    assert arrays == "2.0 768" and refusal.startswith("Spark Connect cannot run")


def test_temporary_files_go_even_if_python_cannot_clean_up(python):
    script = """
    import os
    from pathlib import Path

    crest.family(words=[[1, 1], [1, -1]])
    print(*Path(crest._files.temporary_root()).iterdir(), flush=True)
    os._exit(0)
    """
    (saved,) = map(Path, python(script))
    deadline = time.monotonic() + 30
    while saved.parent.exists() and time.monotonic() < deadline:
        time.sleep(0.1)
    assert saved.suffix == ".npy" and not saved.parent.exists()


def test_a_missing_java_is_named(python, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    script = """
    for call in (crest.session, lambda: crest.pmepr([1])):
        try:
            call()
        except RuntimeError as error:
            print(error)
    """
    assert python(script) == 2 * ["Crest needs Java 17 or later, and there is none in JAVA_HOME"]
