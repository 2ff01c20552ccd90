import os
import signal
from pathlib import Path

import matplotlib
import pytest

import crest

matplotlib.use("agg")
os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"


@pytest.fixture(scope="session")
def project():
    return Path(__file__).resolve().parents[2]


@pytest.fixture(scope="session")
def stored(project):
    """The results that earlier releases wrote."""
    return project / "job/src/test/resources/format-1"


@pytest.fixture(scope="session")
def spark():
    return crest.session({"spark.master": "local[2]", "spark.sql.shuffle.partitions": 2})


@pytest.fixture
def interrupt():
    """Interrupts the test as a notebook would.

    PySpark's own handler would cancel the jobs itself, and a shell's background job has none.
    """
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, before)
